import { MAX_RERUN, toastState, type Failure, type Toast } from './toast-state';
import { addToast, emptyToast, evictOverflow, findToast, notifyDismissed } from './toasts';

// A managed failure is kept longer, so that its toast lasts until its owner removes it.
const MAX_MANAGED = 1000;
const QUIET_MS = 2000;

interface JoinOptions {
  /** Absent while the body is unread. The failure then merges with no other. */
  key: string | undefined;
  /** A toast to take over, if it is empty and the failure needs a new one. */
  vacated?: Toast | undefined;
}

/** Puts a failure into the toast of its id or of its repeats, or else into a new one. */
export function joinToast(failure: Failure, { key, vacated }: JoinOptions): Toast {
  const { managed } = failure.options;
  const toast = chooseToast(failure, { key, vacated });
  const isRepeat = key !== undefined && toast.key === key;
  if (!isRepeat) {
    rekey(toast, key);
  }

  const now = Date.now();
  if (!isRepeat || now > toast.quietUntil) {
    toast.shouldAnnounce = true;
  }
  // A managed failure repeats by itself, as a query polls. That is not worth announcing.
  toast.quietUntil = managed ? Infinity : now + QUIET_MS;

  failure.toast = toast;
  toast.latest = failure;
  toast.count += 1;
  toast.failures.push(failure);
  const excess = toast.failures.length - (managed ? MAX_MANAGED : MAX_RERUN);
  if (excess > 0) {
    toast.failures.splice(0, excess).forEach(notifyDismissed);
  }
  evictOverflow();
  return toast;
}

/** Takes a failure out of its toast, which stays even if that leaves it empty. */
export function leaveToast(failure: Failure, toast: Toast): void {
  toast.failures = toast.failures.filter((other) => other !== failure);
  toast.latest = toast.failures.at(-1) ?? failure;
  toast.count -= 1;
  failure.toast = undefined;
}

function chooseToast(failure: Failure, { key, vacated }: JoinOptions): Toast {
  const { toasts, byKey } = toastState();
  const { id } = failure.options;

  const replaced = id === undefined ? undefined : findToast(id);
  if (replaced) {
    emptyToast(replaced);
    return replaced;
  }
  const repeated = byKey.get(key);
  if (repeated) {
    return repeated;
  }
  if (vacated?.failures.length === 0 && toasts.includes(vacated)) {
    return vacated;
  }
  const toast = addToast(failure);
  toast.isHidden = key === undefined;
  return toast;
}

function rekey(toast: Toast, key: string | undefined) {
  const { byKey } = toastState();
  byKey.delete(toast.key);
  toast.key = key;
  toast.count = 0;
  if (key !== undefined) {
    toast.isHidden = false;
    byKey.set(key, toast);
  }
}
