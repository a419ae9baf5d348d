import type { ApiError } from '../../core/error/api-error';
import { failureOf, hasUnreadBody } from '../../core/error/failure';
import { readError } from '../../core/read-error';
import { callSafely } from '../../provider/call-safely';
import {
  isHeld,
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

/** Takes a failure out of its toast, which stays even if it is empty now. */
export function takeOut(failure: Failure): void {
  const { toast } = failure;
  if (!toast?.count) return;
  toast.failures = toast.failures.filter((other) => other !== failure);
  toast.latest = toast.failures.at(-1) ?? failure;
  toast.count--;
  failure.toast = undefined;
}

export function closeIfEmpty(toast: Toast): void {
  if (toast.failures.length) publish();
  else closeToast(toast);
}

export function closeToast(toast: Toast): void {
  const { toasts, byKey } = toastState();
  if (byKey.get(toast.key) === toast) byKey.delete(toast.key);
  const index = toasts.lastIndexOf(toast);
  if (index >= 0) toasts.splice(index, 1);
  dismissFailures(toast);
  publish();
}

export function findToast(id: string): Toast | undefined {
  return toastState().toasts.find(
    (toast) => toast.id === id || toast.failures.some(({ alias }) => alias === id),
  );
}

/** Puts a failure into the toast of its id or its repeats, or else into `vacated` or a new one. */
function place(failure: Failure, isRead: boolean, vacated?: Toast): Toast {
  const { toasts, byKey } = toastState();
  const { code, status, message, retryable } = failure.error;
  const { id, managed, notice } = failure.options;
  const key = isRead ? [id, notice, retryable, status, code, message].join() : undefined;

  const existing = id ? findToast(id) : key && byKey.get(key);
  if (id && existing) dismissFailures(existing);
  const isVacant = vacated && !vacated.failures.length && toasts.includes(vacated);
  const toast = existing || (isVacant ? vacated : openToast(failure, !isRead));

  const now = Date.now();
  const isRepeat = toast.key === key;
  toast.isNews ||= !isRepeat || now > toast.quietUntil;
  // A managed failure repeats by itself, as a query polls. That is no news.
  toast.quietUntil = managed ? Infinity : now + QUIET_MS;
  if (!isRepeat) {
    byKey.delete(toast.key);
    Object.assign(toast, { key, count: 0, isHidden: false });
    if (key) byKey.set(key, toast);
  }
  toast.count++;
  toast.latest = failure;
  failure.toast = toast;
  if (toast.failures.push(failure) > (managed ? MAX_MANAGED : MAX_RERUN)) {
    tellDismissed(toast.failures.shift()!);
  }
  if (byKey.size > MAX_TOASTS) evictOldest();
  return toast;
}

function evictOldest() {
  for (const toast of toastState().byKey.values()) {
    if (!isHeld(toast) && !toast.latest.options.notice) return closeToast(toast);
  }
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

function openToast(latest: Failure, isHidden: boolean): Toast {
  const state = toastState();
  const toast = {
    id: latest.options.id || `ree-${state.version}`,
    latest,
    failures: [],
    count: 0,
    quietUntil: 0,
    isHidden,
  };
  state.toasts.unshift(toast);
  return toast;
}

function dismissFailures(toast: Toast) {
  toast.count = 0;
  for (const failure of toast.failures.splice(0)) {
    failure.toast = undefined;
    tellDismissed(failure);
  }
}

function tellDismissed({ options: { onDismiss } }: Failure) {
  if (onDismiss) void callSafely(onDismiss);
}
