import { parseError } from 'react-error-envelope';
import {
  buildErrorEnvelope,
  createErrorResponse,
  type ErrorResponseOptions,
} from 'react-error-envelope/testing';

/** The error that an app would hold after receiving such a response. */
export function failure(options: ErrorResponseOptions = {}) {
  const response = { requestId: '7f3c91ab-52d8-4e39-9b7d-f3e1a6c08d25', ...options };
  const { status, headers } = createErrorResponse(response);
  return parseError(buildErrorEnvelope(response), { status, headers });
}
