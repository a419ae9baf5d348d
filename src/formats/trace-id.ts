import { readBody } from '../core/body/read-body';
import { isRecord } from '../core/guards';
import type { ErrorFormat } from '../core/error/types';
import { textAt } from './lookup';

/** Ids that the application set, which say more than that of the network in front of it. */
const OWN_ID_HEADERS = ['x-request-id', 'request-id', 'x-correlation-id', 'x-amzn-requestid'];

/**
 * The ids that Meta, Clerk, Cloudflare and Vercel ask for, under names of their own.
 *
 * @example
 * registerFormats([traceIdFormat]);
 */
export const traceIdFormat: ErrorFormat = ({ body, status, headers }) => {
  const inBody = textAt(body, 'error', 'fbtrace_id') ?? textAt(body, 'clerk_trace_id');
  if (inBody) {
    return { requestId: inBody };
  }

  const requestId = headers.get('cf-ray') ?? headers.get('x-vercel-id');
  if (!requestId || OWN_ID_HEADERS.some((name) => headers.get(name))) {
    return undefined;
  }
  return isRecord(body) && readBody(body, status).requestId ? undefined : { requestId };
};
