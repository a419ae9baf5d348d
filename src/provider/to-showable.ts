import { isApiError, type ApiError } from '../core/error/api-error';
import { isControlFlow } from '../core/clients/control-flow';
import { parseError } from '../core/parse-error';

// `false` is what `isError && error` leaves.
const NO_ERROR: readonly unknown[] = [undefined, null, false];

/** The error to show for a value, or `undefined` for no error, a cancellation or a redirect. */
export function toShowable(value: unknown): ApiError | undefined {
  if (NO_ERROR.includes(value) || isControlFlow(value)) {
    return undefined;
  }
  const error = isApiError(value) ? value : parseError(value);
  return error.kind === 'cancelled' ? undefined : error;
}
