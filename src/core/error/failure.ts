import type { Exchange } from '../exchange';
import { shared } from '../shared-state';
import type { ApiError } from './api-error';

/** What is known of one thrown object. */
export interface Failure {
  /** The fullest error so far. */
  error: ApiError;
  /** The exchange, for as long as its body is still a `Response` or a `Blob`. */
  unread?: Exchange;
  /** The one reading of that body, which all callers share. */
  reading?: Promise<ApiError>;
  /** What `error` was read from, and with which registered formats, to read it again with others. */
  source?: { exchange: Exchange; formatsVersion: object };
}

/** Failures by their thrown object, and by each `ApiError` that was read from it. */
export const failures = shared('failures', () => new WeakMap<object, Failure>());

/** One identity for the error that was parsed at once and the fuller one that was read later. */
export function failureOf(error: ApiError): object {
  return failures().get(error) ?? error;
}

/** Whether `readError` can tell more than this error does. */
export function hasUnreadBody(error: ApiError): boolean {
  const failure = failures().get(error);
  if (!failure) {
    return false;
  }
  return failure.unread !== undefined || failure.error !== error;
}
