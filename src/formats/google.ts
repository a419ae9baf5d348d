import { toWait } from '../core/body/wait';
import type { ErrorFormat } from '../core/error/types';
import { listAt, textAt } from './lookup';

/**
 * Google APIs and gRPC gateways: the request id and the wait stand in typed `details`.
 *
 * @example
 * registerFormats([googleFormat]);
 */
export const googleFormat: ErrorFormat = ({ body }) => {
  const details = [...listAt(body, 'error', 'details'), ...listAt(body, 'details')].filter(
    (detail) => textAt(detail, '@type')?.includes('google.rpc.'),
  );
  if (details.length === 0) {
    return undefined;
  }
  const find = (key: string) => details.map((detail) => textAt(detail, key)).find(Boolean);
  return { requestId: find('requestId'), retryAfterMs: toWait(find('retryDelay')) };
};
