import type { ApiError } from '../error/api-error';

const MAX_RETRIES = 3;
const LONGEST_WAIT_MS = 30_000;
const FIRST_BACKOFF_MS = 1000;
const JITTER_AFTER_WAIT_MS = 250;

/** Whether to try again without asking the reader, after so many retries. */
export function retriesByItself(error: ApiError, retries: number): boolean {
  const { retryable, status, code, retryAfterMs = 0 } = error;
  const isNotImplemented = status === 501 || code === 'NOT_IMPLEMENTED';
  return retryable && !isNotImplemented && retries < MAX_RETRIES && retryAfterMs <= LONGEST_WAIT_MS;
}

/** Milliseconds until the next attempt. It is random, so that clients do not all return at once. */
export function delayBeforeRetry({ retryAfterMs = 0 }: ApiError, retries: number): number {
  const jitter = (1 + Math.random()) / 2;
  return Math.max(
    FIRST_BACKOFF_MS * 2 ** retries * jitter,
    retryAfterMs + JITTER_AFTER_WAIT_MS * jitter,
  );
}
