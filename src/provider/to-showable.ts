import { isApiError, type ApiError } from '../core/error/api-error';
import { isControlFlow } from '../core/clients/control-flow';
import { parseError } from '../core/parse-error';

/** The error to show for a value, or `undefined` for no error, a cancellation or a redirect. */
export function toShowable(value: unknown): ApiError | undefined {
  // `false` is what `isError && error` leaves.
  if (value == null || value === false || isControlFlow(value)) return;
  // A burst of toasts would otherwise pay for a pass through the reader with each.
  const error = isApiError(value) ? value : parseError(value);
  return error.kind === 'cancelled' ? undefined : error;
}
