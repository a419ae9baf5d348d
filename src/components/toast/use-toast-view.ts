'use client';

import { useMemo } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { remainingWait } from '../../core/recovery/remaining-wait';
import { supportReport } from '../../view/support-report';
import type { ErrorView } from '../../view/types';
import type { RecoveryProps } from '../../view/use-action-handlers';
import { useView } from '../../view/use-view';
import { withPlainTexts } from '../../view/word-view';
import { recover } from './store/recover';
import { MAX_RERUN, type Toast } from './store/toast-state';
import { removeToast } from './store/toasts';
import { withTitle } from './with-title';

/** All that one toast shows, as data. */
export interface ErrorToastView extends ErrorView {
  /** Stays the same while the toast changes. */
  id: string;
  /** How many failures have merged into it. */
  count: number;
  /** Call it when the toast is closed, by the reader or by time. */
  onDismiss: () => void;
}

/**
 * The view of a toast's latest failure, whose action stands for them all. It is the same object
 * until something in it changes.
 */
export function useToastView(toast: Toast): ErrorToastView {
  const { id, count } = toast;
  const { error, options } = toast.latest;
  const failures = toast.failures.slice(-MAX_RERUN);
  const errors = failures.map((failure) => failure.error);

  function handlerFor(action: keyof RecoveryProps) {
    const isOffered = failures.some((failure) => failure.options[action]);
    return isOffered ? () => recover(toast, action) : undefined;
  }

  const view = useView(error, {
    onRetry: handlerFor('onRetry'),
    onRefetch: handlerFor('onRefetch'),
    // A retry reruns them all, so it has to wait for all.
    waitsFor: errors.reduce(pickLongerWait, error),
  });

  return useMemo(() => {
    const requestIds = toast.failures
      .slice(-MAX_RERUN)
      .flatMap((failure) => failure.error.requestId ?? []);
    return {
      ...view,
      ...withPlainTexts({ ...view.texts, ...withTitle(view.texts, options.title) }),
      id,
      count,
      requestId: requestIds.at(-1),
      report: supportReport(view.error, requestIds),
      showDetails: view.showDetails && !options.notice,
      onDismiss: () => removeToast(toast),
    };
  }, [view, toast, id, count, options.title, options.notice]);
}

function pickLongerWait(a: ApiError, b: ApiError): ApiError {
  return remainingWait(b) > remainingWait(a) ? b : a;
}
