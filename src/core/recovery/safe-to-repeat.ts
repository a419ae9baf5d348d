import type { ApiError } from '../error/api-error';
import type { RequestSummary } from '../error/types';
import { keyedFailures } from './keyed-failures';

/** As RFC 9110 defines them, in section 9.2.2. */
const IDEMPOTENT_METHODS = new Set<string | undefined>(['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE']);

/** Whether the failed request can be sent again, after so many retries, without writing twice. */
export function isSafeToRepeat(error: ApiError, retries: number): boolean {
  const { status, request = {} } = error;
  if (mayHaveWrittenBeforeRedirect(request)) {
    return false;
  }
  if (IDEMPOTENT_METHODS.has(request.method) || hasLastingKey(error, retries)) {
    return true;
  }
  // A rate limit turns a request away before anything is done.
  return status === 429;
}

/** A write that is applied often answers 303. The failure is then that of the next page. */
export function mayHaveWrittenBeforeRedirect({ method, redirected }: RequestSummary): boolean {
  return redirected === true && !IDEMPOTENT_METHODS.has(method);
}

/** A retry that got a new key was another request, as the next one would be. */
function hasLastingKey(error: ApiError, retries: number): boolean {
  if (retries > 0 && keyedFailures().get(error)?.isKeyNew) {
    return false;
  }
  return Boolean(error.request?.idempotencyKey);
}
