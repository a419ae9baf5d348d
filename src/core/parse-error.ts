import type { ApiError } from './error/api-error';
import type { ParseOptions } from './error/types';
import { toFailure } from './to-failure';

/**
 * Turns anything that was thrown or returned into an `ApiError`, at once. It never throws.
 * A body that has yet to be read (in a `Response` or a `Blob`) is left to `readError`.
 *
 * @example
 * ```ts
 * const error = parseError({ errors: { email: ['Is taken.'] } }, { status: 422 });
 * error.fields[0]?.path; // 'email'
 * ```
 */
export function parseError(input: unknown, options?: ParseOptions): ApiError {
  return toFailure(input, options).error;
}
