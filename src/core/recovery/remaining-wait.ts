import type { ApiError } from '../error/api-error';
import { failureOf } from '../error/failure';
import { shared } from '../shared-state';

const waitStarts = shared('waitStarts', () => new WeakMap<object, number>());

/** Milliseconds left of the wait that the server asked for. */
export function remainingWait(error: ApiError): number {
  if (!error.retryAfterMs) {
    return 0;
  }
  const now = Date.now();
  const failure = failureOf(error);
  // `receivedAt` may come from a clock that is ahead of ours. The wait then starts when we see it.
  const start = Math.min(waitStarts().get(failure) ?? error.receivedAt, now);
  waitStarts().set(failure, start);
  return Math.max(0, start + error.retryAfterMs - now);
}
