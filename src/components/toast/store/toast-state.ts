import type { ApiError } from '../../../core/error/api-error';
import { shared } from '../../../core/shared-state';
import { isHeldForExit } from '../../../provider/page-exit';
import type { RecoveryProps } from '../../../view/use-action-handlers';

/** How many of a toast's failures its report lists and its retry reruns. */
export const MAX_RERUN = 100;

/** How many toasts the kit's toaster shows at once. */
export const MAX_VISIBLE = 3;

/** Whether a request only read, or may have changed something. */
export type Access = 'read' | 'write';

export interface FailureOptions extends RecoveryProps {
  /** Gives the failure a toast of its own, in place of any other with this id. */
  id?: string | undefined;
  /** The id that the caller was given before the failure had a toast. */
  alias?: string | undefined;
  /** What failed, in the app's words. */
  title?: string | undefined;
  /** By default, what the request's method says. */
  access?: Access | undefined;
  /** Called when the failure is dismissed, expires or is evicted. Not on `removeFailure`. */
  onDismiss?: (() => void) | undefined;
  /** The caller adds and removes failures as a retry turns out. The toast only shows progress. */
  managed?: boolean | undefined;
  /** A state rather than a failure: it is not reported, never expires and has no details. */
  notice?: boolean | undefined;
  /** The failure leaves its toast as soon as the page shows it. */
  unlessShown?: boolean | undefined;
}

export interface Failure {
  error: ApiError;
  options: FailureOptions;
  /** Ask `toastOf`, which knows whether the toast is still open. */
  toast?: Toast | undefined;
}

export interface Toast {
  id: string;
  /** What its repeats have in common. Absent while its body is unread. */
  key?: string | undefined;
  /** Oldest first. */
  failures: Failure[];
  /** The one to show. It outlasts the others, since a storm delays the render that removes a toast. */
  latest: Failure;
  /** Includes the failures that were too many to keep. Zero once the toast has closed. */
  count: number;
  shouldAnnounce: boolean;
  /** A repeat before this time is not announced. */
  quietUntil: number;
  /** Held back for a moment, until its body has been read. */
  isHidden: boolean;
  /** The retry that is under way. */
  pending?: Promise<unknown> | undefined;
}

interface ToastState {
  /** Newest first. */
  toasts: Toast[];
  /** Oldest first, and without those whose body is still unread. */
  byKey: Map<string | undefined, Toast>;
  failures: WeakMap<object, Failure>;
  /** Failures that get a toast unless the page shows them first, with what ends each wait. */
  deferred: Map<Failure, () => void>;
  /** Failures that came while no toaster was there to report them. */
  unreported: ApiError[];
  report?: ((error: ApiError) => void) | undefined;
  hovered?: Toast | undefined;
  focused?: Toast | undefined;
  listeners: Set<() => void>;
  /** Counts the changes. */
  version: number;
  lastId: number;
}

export const toastState = shared<ToastState>('toasts', () => ({
  toasts: [],
  byKey: new Map(),
  failures: new WeakMap(),
  deferred: new Map(),
  unreported: [],
  listeners: new Set(),
  version: 1,
  lastId: 0,
}));

/** Tells the toaster that the state has changed. */
export function publish(): void {
  const state = toastState();
  state.version += 1;
  for (const listener of state.listeners) {
    listener();
  }
}

export function createToastId(): string {
  const state = toastState();
  state.lastId += 1;
  return `ree-${state.lastId}`;
}

/** The open toast that a failure is in. */
export function toastOf(failure: Failure | undefined): Toast | undefined {
  const toast = failure?.toast;
  return toast && toast.count > 0 ? toast : undefined;
}

export function showableToasts(): Toast[] {
  return toastState().toasts.filter(
    ({ isHidden, failures }) => !isHidden && failures.some(({ error }) => !isHeldForExit(error)),
  );
}

/** Notes which toast has the pointer or the focus, or that none has. */
export function setHeldToast(by: 'hovered' | 'focused', toast: Toast | undefined): void {
  const state = toastState();
  if (state[by] !== toast) {
    state[by] = toast;
    publish();
  }
}

/** Whether the reader is using a toast. It then neither expires nor makes way for another. */
export function isHeld(toast: Toast): boolean {
  const { hovered, focused } = toastState();
  return toast === hovered || toast === focused;
}
