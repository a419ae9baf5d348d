import type { ApiError } from '../core/error/api-error';
import { failureOf, hasUnreadBody } from '../core/error/failure';
import { readError } from '../core/read-error';
import { callSafely } from './call-safely';
import type { Settings } from './contexts';
import { unlessPageExits } from './page-exit';

/** Tells the provider's `onError` of a failure, unless it has heard of it already. */
export function report(settings: Settings, error: ApiError, componentStack?: string): void {
  const { onError, reported } = settings;
  if (!onError || !reported || reported.has(failureOf(error))) {
    return;
  }
  reported.add(failureOf(error));

  const tell = (whole: ApiError) => void callSafely(() => onError(whole, { componentStack }));
  if (hasUnreadBody(error)) {
    void readError(error).then(tell);
  } else {
    unlessPageExits(error, () => tell(error));
  }
}
