import type { ApiError } from '../core/error/api-error';
import { failureOf, hasUnreadBody } from '../core/error/failure';
import { readError } from '../core/read-error';
import { callSafely } from './call-safely';
import type { Settings } from './contexts';

/** Tells the provider's `onError` of a failure, unless it has heard of it already. */
export function report({ onError, reported }: Settings, error: ApiError, componentStack?: string) {
  if (!onError || !reported || reported.has(failureOf(error))) return;
  reported.add(failureOf(error));

  const tell = (whole: ApiError) => callSafely(() => onError(whole, { componentStack }));
  void (hasUnreadBody(error) ? readError(error).then(tell) : tell(error));
}
