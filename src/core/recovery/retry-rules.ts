import type { ApiError } from '../error/api-error';
import { isTransient } from '../error/kind';
import { reasonEntry } from '../meaning/reasons/table';

const MAX_RETRIES = 3;
const LONGEST_WAIT_MS = 30_000;
const FIRST_BACKOFF_MS = 1000;
const JITTER_AFTER_WAIT_MS = 250;

/** Whether the status promises a passing failure that the reason belies: a duplicate on a 500. */
function isLasting({ kind, reason }: ApiError): boolean {
  const entry = reasonEntry(reason);
  return isTransient(kind) && entry !== undefined && entry.action !== 'retry';
}

/** Whether the server lacks the feature, which a few seconds will not change. */
export function isNotImplemented({ status, code }: ApiError): boolean {
  return status === 501 || code === 'NOT_IMPLEMENTED';
}

/** Whether the reader should be offered another try. A wait says that even a lock will end. */
export function canRetryHelp(error: ApiError): boolean {
  if (!error.retryable) {
    return false;
  }
  return !isLasting(error) || error.retryAfterMs !== undefined;
}

/** Whether to try again without asking the reader, after so many retries. */
export function retriesByItself(error: ApiError, retries: number): boolean {
  const { retryable, retryAfterMs = 0 } = error;
  if (!retryable || isLasting(error) || isNotImplemented(error)) {
    return false;
  }
  return retries < MAX_RETRIES && retryAfterMs <= LONGEST_WAIT_MS;
}

/** Milliseconds until the next attempt. It is random, so that clients do not all return at once. */
export function delayBeforeRetry({ retryAfterMs = 0 }: ApiError, retries: number): number {
  const jitter = (1 + Math.random()) / 2;
  return Math.max(
    FIRST_BACKOFF_MS * 2 ** retries * jitter,
    retryAfterMs + JITTER_AFTER_WAIT_MS * jitter,
  );
}
