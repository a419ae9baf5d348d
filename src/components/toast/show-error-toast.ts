import { toShowable } from '../../provider/to-showable';
import type { RecoveryProps } from '../action/use-action-handlers';
import { addFailure, closeToast, findToast } from './store';
import { toastState } from './toast-state';

/** The options of `showErrorToast`. */
export interface ErrorToastOptions extends RecoveryProps {
  /** Names the toast. A later call with the same id replaces it, retry and all. */
  id?: string | undefined;
}

/**
 * Shows a failure in a toast, and returns the toast's id. A repeat merges into the toast that it
 * already has. Works outside React, and before `ErrorToaster` mounts.
 */
export function showErrorToast(error: unknown, options?: ErrorToastOptions): string {
  const { id, onRetry, onRefetch } = options ?? {};
  const showable = toShowable(error);
  return showable ? addFailure(showable, { id, onRetry, onRefetch }) : (id ?? '');
}

/** Dismisses the toast with this id, or every toast. */
export function dismissErrorToast(id?: string): void {
  const state = toastState();
  if (id === undefined) state.unreported = [];
  for (const toast of id === undefined ? [...state.toasts] : [findToast(id)]) {
    if (toast) closeToast(toast);
  }
}
