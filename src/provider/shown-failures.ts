import type { ApiError } from '../core/error/api-error';
import { failureOf } from '../core/error/failure';
import { shared } from '../core/shared-state';

/** `isCommitted` is false while React has rendered the error but has yet to commit it. */
type Listener = (error: ApiError, isCommitted: boolean) => void;

const state = shared('shownFailures', () => ({
  /** One entry for each part that shows a failure now. */
  onPage: new Set<{ error: ApiError }>(),
  /** When a part last stopped showing each failure. */
  leftAt: new WeakMap<object, number>(),
  listeners: new Set<Listener>(),
}));

/** Tells the listeners that a part renders a failure. They may be called during a render. */
export function tellListeners(error: ApiError, isCommitted: boolean): void {
  for (const listener of state().listeners) {
    listener(error, isCommitted);
  }
}

/** Notes that an alert, a form or a boundary has a failure on the page, until the result is called. */
export function markShown(error: ApiError): () => void {
  const showing = { error };
  state().onPage.add(showing);
  tellListeners(error, true);
  return () => {
    state().onPage.delete(showing);
    state().leftAt.set(failureOf(error), Date.now());
  };
}

export function errorsOnPage(): ApiError[] {
  return [...state().onPage].map(({ error }) => error);
}

/** Whether a part has stopped showing a failure, at that time or later. */
export function hasLeftPage(error: ApiError, since: number): boolean {
  const leftAt = state().leftAt.get(failureOf(error));
  return leftAt !== undefined && leftAt >= since;
}

export function watchShown(listener: Listener): () => void {
  state().listeners.add(listener);
  return () => state().listeners.delete(listener);
}
