import type { Exchange } from '../exchange';
import type { ErrorKind } from '../error/types';
import { isString } from '../guards';
import { exchangeInMessage } from './message';
import { textOf, type Thrown } from './thrown';

/** gRPC's codes in the order of their numbers, which start at 1. */
const GRPC_CODES: readonly { code: string; kind: ErrorKind }[] = [
  { code: 'canceled', kind: 'cancelled' },
  { code: 'unknown', kind: 'server' },
  { code: 'invalid_argument', kind: 'invalid' },
  { code: 'deadline_exceeded', kind: 'timeout' },
  { code: 'not_found', kind: 'not_found' },
  { code: 'already_exists', kind: 'conflict' },
  { code: 'permission_denied', kind: 'forbidden' },
  { code: 'resource_exhausted', kind: 'rate_limited' },
  { code: 'failed_precondition', kind: 'invalid' },
  { code: 'aborted', kind: 'conflict' },
  { code: 'out_of_range', kind: 'invalid' },
  { code: 'unimplemented', kind: 'server' },
  { code: 'internal', kind: 'server' },
  { code: 'unavailable', kind: 'unavailable' },
  { code: 'data_loss', kind: 'server' },
  { code: 'unauthenticated', kind: 'unauthenticated' },
];

/** The kind of a gRPC code, given by its name in snake case. */
export function kindOfGrpcCode(name: string): ErrorKind | undefined {
  return GRPC_CODES.find(({ code }) => code === name)?.kind;
}

/** Whether an error has a gRPC number and metadata, as those of Connect and gRPC-Web do. */
export function isGrpcError(thrown: Thrown): boolean {
  return 'metadata' in thrown && GRPC_CODES.some((_, index) => thrown.code === index + 1);
}

export function readGrpcError(thrown: Thrown): Exchange | undefined {
  const { code, kind } = GRPC_CODES[Number(thrown.code) - 1] ?? {};
  const message = [thrown.rawMessage, thrown.details, thrown.message].find(isString);
  const headers = thrown.metadata;

  // Connect says "HTTP 503" for a response that is not in its protocol.
  const foreign = exchangeInMessage({ message });
  if (foreign?.status) {
    return { status: foreign.status, headers };
  }
  if (kind === 'cancelled') {
    // Only the text of the signal's reason tells a timeout.
    return { kind: /timeout|timed out/.test(textOf(message)) ? 'timeout' : kind };
  }
  if (kind === 'timeout' && thrown.isWireError !== true) {
    return { kind };
  }
  // Connect wraps whatever else goes wrong on the client's side, and the cause knows better.
  if (thrown.isWireError === false || thrown.cause !== undefined) {
    return undefined;
  }
  return { kind, code, headers, body: { message } };
}
