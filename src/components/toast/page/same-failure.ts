import type { ApiError } from '../../../core/error/api-error';
import { failureOf } from '../../../core/error/failure';
import { isObject } from '../../../core/guards';
import { parseError } from '../../../core/parse-error';
import { errorsOnPage } from '../../../provider/shown-failures';

/** Whether a part's error stands for what was thrown. A string has no identity but its text. */
export function isSameFailure(shown: ApiError, thrown: unknown): boolean {
  const error = parseError(thrown);
  if (isObject(thrown)) {
    return failureOf(shown) === failureOf(error);
  }
  return shown.code === error.code && shown.message === error.message;
}

export function isOnPage(thrown: unknown): boolean {
  return errorsOnPage().some((shown) => isSameFailure(shown, thrown));
}
