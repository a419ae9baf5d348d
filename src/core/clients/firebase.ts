import type { Exchange } from '../exchange';
import type { ErrorKind } from '../error/types';
import { kindOfGrpcCode } from './grpc';
import { textOf, type Thrown } from './thrown';

/** Firebase's codes that are not gRPC's, and whose names do not tell their kind. */
const FIREBASE_KINDS: Partial<Record<string, ErrorKind>> = {
  cancelled: 'cancelled',
  cancelled_popup_request: 'cancelled',
  popup_closed_by_user: 'cancelled',
  network_request_failed: 'network',
  retry_limit_exceeded: 'timeout',
  unauthorized: 'forbidden',
};

/** A callable function ends its message with the status, which is 0 for no response. */
const FIREBASE_STATUS = / \[(\d{1,3})\]$/;

export function readFirebaseError(thrown: Thrown): Exchange {
  const code = textOf(thrown.code);
  const name = code.slice(code.indexOf('/') + 1);
  const snakeName = name.replaceAll('-', '_');
  const kind = FIREBASE_KINDS[snakeName] ?? kindOfGrpcCode(snakeName);
  // Only a callable function's message is the server's.
  if (!code.startsWith('functions/')) {
    return { kind, code };
  }

  const status = FIREBASE_STATUS.exec(textOf(thrown.message))?.[1];
  if (status === '0') {
    return { kind: 'network' };
  }
  const message = textOf(thrown.message).replace(FIREBASE_STATUS, '');
  const body = { message: message === name ? undefined : message, details: thrown.details };
  return status ? { status: Number(status), code, body } : { kind, code, body };
}
