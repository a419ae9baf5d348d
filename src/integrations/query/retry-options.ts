import type { ApiError } from '../../core/error/api-error';
import { parseError } from '../../core/parse-error';
import { delayBeforeRetry, retriesByItself } from '../../core/recovery/retry-rules';
import { announceAutomaticRetry, isSafeToRepeat } from '../../core/recovery/safe-to-repeat';

/** The two options of a query or a mutation that decide its automatic retries. */
export interface RetryOptions {
  /** Whether to try again. `failureCount` is 0 at the first failure. */
  retry: (failureCount: number, error: unknown) => boolean;
  /** Milliseconds until the next attempt. */
  retryDelay: (failureCount: number, error: unknown) => number;
}

function retryWhere(isAllowed: (error: ApiError) => boolean): RetryOptions {
  return {
    retry(failureCount, thrown) {
      const error = parseError(thrown);
      const willRetry = isAllowed(error) && retriesByItself(error, failureCount);
      if (willRetry) {
        announceAutomaticRetry(error);
      }
      return willRetry;
    },
    retryDelay: (failureCount, thrown) => delayBeforeRetry(parseError(thrown), failureCount),
  };
}

/**
 * The `defaultOptions` of a `QueryClient`. Queries retry what is `retryable`, up to three times and
 * never before `Retry-After`. Mutations are left alone.
 *
 * @example
 * ```ts
 * const client = new QueryClient({ defaultOptions: retryDefaults() });
 * ```
 */
export function retryDefaults(): { queries: RetryOptions } {
  // A function here replaces Query's own rule that a server does not retry.
  return { queries: retryWhere(() => typeof window !== 'undefined') };
}

/**
 * Options for a mutation that sends exactly one request, and the same one on each try. It retries
 * with an idempotent method, with an `Idempotency-Key`, or after a 429, but never a POST or PATCH
 * that was redirected. Put a timestamp or a random id in the variables, not in `mutationFn`.
 *
 * @example
 * ```ts
 * const payment = useMutation({ mutationFn: pay, ...retryWrite() });
 * ```
 */
export function retryWrite(): RetryOptions {
  return retryWhere(isSafeToRepeat);
}
