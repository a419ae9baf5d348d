'use client';

import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import type { RecoveryProps } from '../../view/use-action-handlers';
import { useErrorView } from '../../view/use-error-view';
import { Alert } from './alert';

/** The props of `ErrorAlert`. */
export interface ErrorAlertProps extends ComponentPropsWithoutRef<'div'>, RecoveryProps {
  /** Whatever the request threw. `null` and `undefined` show nothing. */
  error: unknown;
  /**
   * Shows a "Dismiss" button.
   * @default undefined
   */
  onDismiss?: (() => unknown) | undefined;
}

/**
 * Shows a failure in the page: what happened, what to do, and the id to quote.
 *
 * @example
 * <ErrorAlert error={query.error} onRetry={query.refetch} />
 */
export const ErrorAlert = /* @__PURE__ */ forwardRef<HTMLDivElement, ErrorAlertProps>(
  function ErrorAlert({ error, onRetry, onRefetch, onDismiss, ...props }, ref) {
    const view = useErrorView(error, { onRetry, onRefetch, onDismiss });
    if (!view) {
      return null;
    }
    return <Alert {...props} ref={ref} view={view} variant="ree-alert" />;
  },
);
