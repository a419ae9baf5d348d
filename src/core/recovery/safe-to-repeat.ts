import type { ApiError } from '../error/api-error';
import type { RequestSummary } from '../error/types';
import { shared } from '../shared-state';

/** As RFC 9110 defines them, in section 9.2.2. */
const IDEMPOTENT_METHODS = new Set<string | undefined>(['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE']);

const retryListeners = shared('retryListeners', () => new WeakMap<ApiError, () => void>());

/** Whether the failed request can be sent again without its write happening twice. */
export function isSafeToRepeat({ status, request = {} }: ApiError): boolean {
  if (mayHaveWrittenBeforeRedirect(request)) {
    return false;
  }
  if (IDEMPOTENT_METHODS.has(request.method) || request.idempotencyKey) {
    return true;
  }
  // A rate limit turns a request away before anything is done.
  return status === 429;
}

/** A write that is applied often answers 303. The failure is then that of the next page. */
export function mayHaveWrittenBeforeRedirect({ method, redirected }: RequestSummary): boolean {
  return redirected === true && !IDEMPOTENT_METHODS.has(method);
}

/** Lets the sender of a request hear that the kit, and not the reader, will send it again. */
export function onAutomaticRetry(error: ApiError, listener: () => void): void {
  retryListeners().set(error, listener);
}

export function announceAutomaticRetry(error: ApiError): void {
  retryListeners().get(error)?.();
}
