import type { ApiError } from '../../core/error/api-error';
import { shared } from '../../core/shared-state';
import type { RecoveryProps } from '../action/use-action-handlers';

export const MAX_VISIBLE = 3;
/** How many of a toast's failures its report lists and its retry reruns. */
export const MAX_RERUN = 100;

export interface FailureOptions extends RecoveryProps {
  /** Gives the failure a toast of its own, in place of any other with this id. */
  id?: string | undefined;
  /** Called when the failure is dismissed, expires or is evicted. Not on `removeFailure`. */
  onDismiss?: (() => void) | undefined;
  /** The caller adds and removes failures as a retry turns out. The toast only shows progress. */
  managed?: boolean | undefined;
  /** A state rather than a failure: it is not reported, never expires and has no details. */
  notice?: boolean | undefined;
}

export interface Failure {
  error: ApiError;
  options: FailureOptions;
  /** Absent once the failure has left. */
  toast?: Toast | undefined;
  /** The id that the caller was given, where the failure has since moved to another toast. */
  alias?: string | undefined;
}

export interface Toast {
  id: string;
  /** What its repeats have in common. */
  key?: string | undefined;
  /** Oldest first. */
  failures: Failure[];
  /** The one to show. It outlasts the others, since a storm delays the render that removes a toast. */
  latest: Failure;
  /** Includes the failures that were too many to keep. Zero once the toast has closed. */
  count: number;
  /** Whether it has yet to be announced. */
  isNews?: boolean;
  /** A repeat before this time is not announced. */
  quietUntil: number;
  /** Held back for a moment, until its body has been read. */
  isHidden?: boolean;
  /** The retry that is under way. */
  pending?: Promise<unknown> | undefined;
}

interface ToastState {
  /** Newest first. */
  toasts: Toast[];
  /** Oldest first, and without those whose body is still unread. */
  byKey: Map<string | undefined, Toast>;
  failures: WeakMap<object, Failure>;
  /** Failures that came while no toaster was there to report them. */
  unreported: ApiError[];
  report?: ((error: ApiError) => void) | undefined;
  hovered?: Toast | undefined;
  focused?: Toast | undefined;
  listeners: Set<() => void>;
  /** Counts the changes, and so also makes a new toast's id. */
  version: number;
}

export const toastState = shared<ToastState>('toasts', () => ({
  toasts: [],
  byKey: new Map(),
  failures: new WeakMap(),
  unreported: [],
  listeners: new Set(),
  version: 1,
}));

/** Tells the toaster that the state has changed. */
export function publish(): void {
  toastState().version++;
  for (const listener of toastState().listeners) listener();
}

/** Notes which toast has the pointer or the focus, or that none has. */
export function hold(by: 'hovered' | 'focused', toast?: Toast): void {
  if (toastState()[by] === toast) return;
  toastState()[by] = toast;
  publish();
}

export function showableToasts(): Toast[] {
  return toastState().toasts.filter((toast) => toast.failures.length && !toast.isHidden);
}

/** Whether the reader is using a toast. It then neither expires nor makes way for another. */
export function isHeld(toast: Toast): boolean {
  return toast === toastState().hovered || toast === toastState().focused;
}
