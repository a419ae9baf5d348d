import type { ApiError } from '../../../core/error/api-error';
import { failureOf, hasUnreadBody } from '../../../core/error/failure';
import { readError } from '../../../core/read-error';
import { mayHaveWrittenBeforeRedirect } from '../../../core/recovery/safe-to-repeat';
import { joinToast, leaveToast } from './join-toast';
import { mergeKeyOf } from './merge-key';
import {
  publish,
  toastOf,
  toastState,
  type Failure,
  type FailureOptions,
  type Toast,
} from './toast-state';
import { removeToastIfEmpty } from './toasts';

const MAX_UNREPORTED = 1000;
const BODY_WAIT_MS = 500;

/**
 * Merges a failure into its toast, and returns the toast's id. Where it needs a new toast, it takes
 * over `vacated` if that is empty.
 */
export function addFailure(error: ApiError, options: FailureOptions = {}, vacated?: Toast): string {
  // A server's state would outlive the request, and reach the next reader.
  if (typeof document === 'undefined') {
    return options.id ?? '';
  }
  const known = toastOf(findFailure(error));
  if (known) {
    return known.id;
  }

  const onRetry = wouldWriteTwice(error) ? undefined : options.onRetry;
  const failure: Failure = { error, options: { ...options, onRetry } };
  toastState().failures.set(failureOf(error), failure);
  const toast = hasUnreadBody(error)
    ? joinOnceRead(failure)
    : joinToast(failure, { key: mergeKeyOf(failure), vacated });
  publish();

  if (!options.notice) {
    report(error);
  }
  return toast.id;
}

export function findFailure(error: ApiError): Failure | undefined {
  return toastState().failures.get(failureOf(error));
}

/** Takes one failure out of its toast. The toast goes with its last one. */
export function removeFailure(error: ApiError): void {
  const failure = findFailure(error);
  const toast = toastOf(failure);
  if (failure && toast) {
    leaveToast(failure, toast);
    removeToastIfEmpty(toast);
  }
}

/** Keeps a failure's message where it is, without its retry. */
export function removeRetry(error: ApiError): void {
  const failure = findFailure(error);
  if (failure?.options.onRetry) {
    failure.options = { ...failure.options, onRetry: undefined };
    publish();
  }
}

/** Keeps every message, and drops every handler that could send a request. */
export function removeAllHandlers(): void {
  const { toasts, deferred } = toastState();
  for (const failure of [...deferred.keys(), ...toasts.flatMap((toast) => toast.failures)]) {
    failure.options = { ...failure.options, onRetry: undefined, onRefetch: undefined };
  }
  publish();
}

/** What failed may be only the page that a finished write redirected to. */
function wouldWriteTwice({ request = {} }: ApiError): boolean {
  return mayHaveWrittenBeforeRedirect(request) && !request.idempotencyKey;
}

/** Only the body tells which toast a failure belongs to, so it has its own until that is read. */
function joinOnceRead(failure: Failure): Toast {
  const toast = joinToast(failure, { key: undefined });
  const timer = setTimeout(() => {
    toast.isHidden = false;
    publish();
  }, BODY_WAIT_MS);

  void readError(failure.error).then((error) => {
    clearTimeout(timer);
    if (!toastOf(failure)) {
      return;
    }
    leaveToast(failure, toast);
    failure.error = error;
    failure.options = { ...failure.options, alias: toast.id };
    joinToast(failure, { key: mergeKeyOf(failure), vacated: toast });
    removeToastIfEmpty(toast);
  });
  return toast;
}

function report(error: ApiError) {
  const state = toastState();
  if (state.report) {
    state.report(error);
  } else if (state.unreported.length < MAX_UNREPORTED) {
    state.unreported.push(error);
  }
}
