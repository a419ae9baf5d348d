import type { ApiError } from '../../../core/error/api-error';
import { shared } from '../../../core/shared-state';
import { watchShown } from '../../../provider/shown-failures';
import { addFailure, findFailure, removeFailure } from '../store/failures';
import { createToastId, toastOf, toastState, type FailureOptions } from '../store/toast-state';
import { isOnPage, isSameFailure } from './same-failure';
import { waitForPage, type Waiting } from './wait-for-page';

/** Starts one listener for the life of the page, which holds on to no failure. */
const yieldToPage = shared('yieldToPage', () =>
  watchShown((shown, isCommitted) => {
    if (isCommitted && findFailure(shown)?.options.unlessShown) {
      removeFailure(shown);
    }
  }),
);

/** Toasts a failure unless the page turns out to show it. Returns an id that dismisses it. */
export function addUnlessShown(thrown: unknown, error: ApiError, options: FailureOptions): string {
  if (typeof document === 'undefined' || isOnPage(thrown)) {
    return options.id ?? '';
  }
  const earlier = findFailure(error);
  const toast = toastOf(earlier);
  if (toast) {
    return toast.id;
  }
  const id = options.id ?? createToastId();
  const { deferred } = toastState();
  const failure = { error, options: { ...options, alias: id, unlessShown: true } };
  const waiting: Waiting = { thrown };
  const controller = new AbortController();

  const stopWatching = watchShown((shown, isCommitted) => {
    if (!isSameFailure(shown, thrown)) {
      return;
    }
    waiting.isRendered = true;
    if (isCommitted) {
      stop();
    }
  });

  function stop() {
    stopWatching();
    controller.abort();
    deferred.delete(failure);
  }

  deferred.set(failure, stop);
  yieldToPage();
  void waitForPage(waiting, controller.signal).then((whole) => {
    stop();
    // A toast that it got meanwhile stands for it, also if that has been dismissed since.
    if (whole && findFailure(whole) === earlier) {
      addFailure(whole, failure.options);
    }
  });
  return id;
}

/** Keeps the waiting failure with this id from becoming a toast, or else all of them. */
export function cancelDeferred(id: string | undefined): void {
  for (const [{ options }, stop] of toastState().deferred) {
    if (id === undefined || options.alias === id) {
      stop();
    }
  }
}
