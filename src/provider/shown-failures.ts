import type { ApiError } from '../core/api-error';
import { failureOf } from '../core/failure';
import { shared } from '../core/shared-state';

const state = shared('shownFailures', () => ({
  shown: new WeakSet<object>(),
  listeners: new Set<(error: ApiError) => void>(),
}));

/** Notes that an alert, a form or a boundary has a failure on the page, so it needs no toast. */
export function markShown(error: ApiError): void {
  state().shown.add(failureOf(error));
  for (const listener of state().listeners) listener(error);
}

export function wasShown(error: ApiError): boolean {
  return state().shown.has(failureOf(error));
}

export function watchShown(listener: (error: ApiError) => void): () => void {
  state().listeners.add(listener);
  return () => state().listeners.delete(listener);
}
