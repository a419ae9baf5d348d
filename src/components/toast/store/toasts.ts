import { callSafely } from '../../../provider/call-safely';
import {
  createToastId,
  isHeld,
  publish,
  toastState,
  type Failure,
  type Toast,
} from './toast-state';

const MAX_TOASTS = 100;

/** Adds an empty toast for a failure that is about to join it. */
export function addToast(latest: Failure): Toast {
  const { id, alias } = latest.options;
  const toast = {
    id: id ?? alias ?? createToastId(),
    latest,
    failures: [],
    count: 0,
    shouldAnnounce: false,
    quietUntil: 0,
    isHidden: false,
  };
  toastState().toasts.unshift(toast);
  return toast;
}

export function findToast(id: string): Toast | undefined {
  return toastState().toasts.find(
    (toast) => toast.id === id || toast.failures.some(({ options }) => options.alias === id),
  );
}

export function removeToast(toast: Toast): void {
  const { toasts, byKey } = toastState();
  if (byKey.get(toast.key) === toast) {
    byKey.delete(toast.key);
  }
  const index = toasts.lastIndexOf(toast);
  if (index >= 0) {
    toasts.splice(index, 1);
  }
  emptyToast(toast);
  publish();
}

export function removeToastIfEmpty(toast: Toast): void {
  if (toast.failures.length === 0) {
    removeToast(toast);
  } else {
    publish();
  }
}

/** Removes the oldest toast once there are too many. A notice and a held toast are spared. */
export function evictOverflow(): void {
  const { byKey } = toastState();
  if (byKey.size <= MAX_TOASTS) {
    return;
  }
  for (const toast of byKey.values()) {
    if (!isHeld(toast) && !toast.latest.options.notice) {
      removeToast(toast);
      return;
    }
  }
}

/** Dismisses all of a toast's failures. */
export function emptyToast(toast: Toast): void {
  toast.count = 0;
  for (const failure of toast.failures.splice(0)) {
    failure.toast = undefined;
    notifyDismissed(failure);
  }
}

export function notifyDismissed({ options }: Failure): void {
  if (options.onDismiss) {
    void callSafely(options.onDismiss);
  }
}
