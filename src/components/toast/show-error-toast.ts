import { isText } from '../../core/guards';
import { toShowable } from '../../provider/to-showable';
import type { RecoveryProps } from '../../view/use-action-handlers';
import { addUnlessShown, cancelDeferred } from './page/add-unless-shown';
import { addFailure } from './store/failures';
import { toastState } from './store/toast-state';
import { findToast, removeToast } from './store/toasts';

/** The options of `showErrorToast`. */
export interface ErrorToastOptions extends RecoveryProps {
  /**
   * Names the toast. A later call with the same id replaces it, retry and all.
   * @default a new id, or that of the toast that a repeat merges into
   */
  id?: string | undefined;
  /**
   * Says what failed, such as "Couldn’t archive the invoice". The kit's title then leads the
   * description.
   * @default the kit's title for the failure
   */
  title?: string | undefined;
  /**
   * Waits a moment, and shows no toast if an alert, a form, a boundary or a view shows the failure.
   * For a handler that hears every failure, such as SWR's `onError`.
   * @default false
   */
  unlessShown?: boolean | undefined;
}

/**
 * Shows a failure in a toast, and returns the toast's id. A repeat merges into the toast that it
 * already has. Works outside React, and before `ErrorToaster` mounts.
 *
 * @example
 * archive().catch((error) =>
 *   showErrorToast(error, { title: 'Couldn’t archive the invoice', onRetry: archive }),
 * );
 */
export function showErrorToast(error: unknown, options?: ErrorToastOptions): string {
  const { id, title, onRetry, onRefetch, unlessShown } = options ?? {};
  const showable = toShowable(error);
  if (!showable) {
    return id ?? '';
  }
  const failureOptions = {
    id: id === '' ? undefined : id,
    title: isText(title) ? title : undefined,
    onRetry,
    onRefetch,
  };
  if (id) {
    cancelDeferred(id);
  }
  if (unlessShown) {
    return addUnlessShown(error, showable, failureOptions);
  }
  return addFailure(showable, failureOptions);
}

/**
 * Dismisses the toast with this id, or every toast.
 *
 * @example
 * function signOut() {
 *   dismissErrorToast();
 *   session.end();
 * }
 */
export function dismissErrorToast(id?: string): void {
  cancelDeferred(id);
  if (id === undefined) {
    const state = toastState();
    state.unreported = [];
    [...state.toasts].forEach(removeToast);
    return;
  }
  const toast = findToast(id);
  if (toast) {
    removeToast(toast);
  }
}
