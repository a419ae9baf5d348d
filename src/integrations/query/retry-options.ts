import { failureOf } from '../../core/error/failure';
import { parseError } from '../../core/parse-error';
import { keyedFailures } from '../../core/recovery/keyed-failures';
import { delayBeforeRetry, retriesByItself } from '../../core/recovery/retry-rules';
import { isSafeToRepeat } from '../../core/recovery/safe-to-repeat';
import { shared } from '../../core/shared-state';

/** The two options of a query or a mutation that decide its automatic retries. */
export interface RetryOptions {
  /** Whether to try again. `failureCount` is 0 at the first failure. */
  retry: (failureCount: number, error: unknown) => boolean;
  /** Milliseconds until the next attempt. */
  retryDelay: (failureCount: number, error: unknown) => number;
}

const calledOff = shared('calledOffRetries', () => new WeakSet<object>());

function retryDelay(failureCount: number, thrown: unknown): number {
  return delayBeforeRetry(parseError(thrown), failureCount);
}

function shouldRetryQuery(failureCount: number, thrown: unknown): boolean {
  // A function here replaces Query's own rule that a server does not retry.
  return typeof window !== 'undefined' && retriesByItself(parseError(thrown), failureCount);
}

function shouldRetryWrite(failureCount: number, thrown: unknown): boolean {
  const error = parseError(thrown);
  const isAllowed = isSafeToRepeat(error, failureCount) && !calledOff().has(failureOf(error));
  const willRetry = isAllowed && retriesByItself(error, failureCount);
  const keyed = keyedFailures().get(error);
  if (keyed) {
    keyed.isRetryDue = willRetry;
  }
  return willRetry;
}

export function usesRetryWrite({ retry }: { retry?: unknown }): boolean {
  return retry === shouldRetryWrite;
}

/** Makes a failure final for `retryWrite`. */
export function callOffRetries(thrown: unknown): void {
  calledOff().add(failureOf(parseError(thrown)));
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
  return { queries: { retry: shouldRetryQuery, retryDelay } };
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
  return { retry: shouldRetryWrite, retryDelay };
}
