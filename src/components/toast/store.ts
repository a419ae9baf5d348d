import type { ApiError } from '../../core/api-error';
import { failureOf, hasUnreadBody } from '../../core/failure';
import { readError } from '../../core/read-error';
import { callSafely } from '../../provider/call-safely';
import {
  isHeld,
  latestOf,
  MAX_RERUN,
  publish,
  toastState,
  type Failure,
  type FailureOptions,
  type Toast,
} from './toast-state';

const MAX_TOASTS = 100;
// A managed failure is kept longer, so that its toast lasts until its owner takes it out.
const MAX_MANAGED = 1000;
const MAX_UNREPORTED = 1000;
const BODY_WAIT_MS = 500;
const QUIET_MS = 2000;

/**
 * Merges a failure into its toast, and returns the toast's id. Where it needs a new toast, it takes
 * the place of `vacated` if that is empty.
 */
export function addFailure(error: ApiError, options: FailureOptions = {}, vacated?: Toast): string {
  // A server's state would outlive the request, and reach the next reader.
  if (typeof document === 'undefined') return options.id ?? '';
  const state = toastState();
  const known = state.failures.get(failureOf(error))?.toast;
  if (known?.count) return known.id;

  const failure: Failure = { error, options };
  state.failures.set(failureOf(error), failure);
  const { id } = hasUnreadBody(error) ? placeUnread(failure) : place(failure, true, vacated);
  publish();

  if (options.notice) return id;
  if (state.report) state.report(error);
  else if (state.unreported.length < MAX_UNREPORTED) state.unreported.push(error);
  return id;
}

/** Takes one failure out of its toast. The toast goes with its last one. */
export function removeFailure(error: ApiError): void {
  const failure = toastState().failures.get(failureOf(error));
  const toast = failure?.toast;
  if (!toast) return;
  takeOut(failure);
  closeIfEmpty(toast);
}

export function takeOut(failure: Failure): void {
  const { toast } = failure;
  if (!toast?.count) return;
  toast.failures = toast.failures.filter((other) => other !== failure);
  toast.count--;
  failure.toast = undefined;
}

export function closeIfEmpty(toast: Toast): void {
  if (toast.failures.length) publish();
  else closeToast(toast);
}

export function closeToast(toast: Toast): void {
  toastState().unannounced.delete(toast);
  publish({ toasts: toastState().toasts.filter((other) => other !== toast) });
  empty(toast);
}

export function findToast(id: string): Toast | undefined {
  return toastState().toasts.find(
    (toast) => toast.id === id || toast.failures.some(({ alias }) => alias === id),
  );
}

function place(failure: Failure, isWhole: boolean, vacated?: Toast): Toast {
  const { toasts, unannounced } = toastState();
  const { code, status, message, retryable } = failure.error;
  const { id, managed, notice } = failure.options;
  const key = isWhole ? [id, notice, retryable, status, code, message].join() : undefined;

  const existing = id ? findToast(id) : key && toasts.find((other) => other.key === key);
  if (id && existing) empty(existing);
  const isVacant = vacated && !vacated.failures.length && toasts.includes(vacated);
  const toast = existing || (isVacant ? vacated : open(id, !isWhole));

  const now = Date.now();
  const isRepeat = toast.key === key;
  if (!isRepeat || now > toast.quietUntil) unannounced.add(toast);
  // A managed failure repeats by itself, as a query polls. That is no news.
  toast.quietUntil = managed ? Infinity : now + QUIET_MS;
  toast.key = key;
  toast.count = isRepeat ? toast.count + 1 : 1;
  toast.isHidden &&= !isWhole;
  failure.toast = toast;
  if (toast.failures.push(failure) > (managed ? MAX_MANAGED : MAX_RERUN)) {
    tellDismissed(toast.failures.shift()!);
  }
  return toast;
}

/** Only the body tells which toast a failure belongs to, so it has its own until that is read. */
function placeUnread(failure: Failure): Toast {
  const toast = place(failure, false);
  const timer = setTimeout(() => {
    toast.isHidden = false;
    publish();
  }, BODY_WAIT_MS);

  void readError(failure.error).then((error) => {
    clearTimeout(timer);
    if (!failure.toast) return;
    takeOut(failure);
    place(Object.assign(failure, { error, alias: toast.id }), true, toast);
    closeIfEmpty(toast);
  });
  return toast;
}

function open(id: string | undefined, isHidden: boolean): Toast {
  const state = toastState();
  const oldest = state.toasts
    .slice(MAX_TOASTS - 1)
    .find((old) => !isHeld(old) && !latestOf(old)?.options.notice);
  if (oldest) closeToast(oldest);
  const toast = {
    id: id || `ree-${state.version}`,
    failures: [],
    count: 0,
    quietUntil: 0,
    isHidden,
  };
  state.toasts.unshift(toast);
  return toast;
}

function empty(toast: Toast) {
  toast.count = 0;
  for (const failure of toast.failures.splice(0)) {
    failure.toast = undefined;
    tellDismissed(failure);
  }
}

function tellDismissed({ options: { onDismiss } }: Failure) {
  if (onDismiss) void callSafely(onDismiss);
}
