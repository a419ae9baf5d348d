import type { ApiError } from './api-error';
import type { Exchange } from '../exchange';
import { shared } from '../shared-state';

/** What is known of one thrown object. */
export interface Failure {
  /** The fullest error so far. */
  error: ApiError;
  /** The exchange, for as long as its body is still a `Response` or a `Blob`. */
  unread?: Exchange;
  /** The one reading of that body, which all callers share. */
  reading?: Promise<ApiError>;
}

/** Failures by their thrown object, and by each `ApiError` of one whose body is read later. */
export const failures = shared('failures', () => new WeakMap<object, Failure>());

/** One identity for the error that was parsed at once and the fuller one that was read later. */
export function failureOf(error: ApiError): object {
  return failures().get(error) ?? error;
}

/** Whether `readError` can tell more than this error does. */
export function hasUnreadBody(error: ApiError): boolean {
  const failure = failures().get(error);
  return !!failure && (!!failure.unread || failure.error !== error);
}
