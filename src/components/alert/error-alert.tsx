'use client';

import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { useShownError } from '../../provider/use-shown-error';
import type { RecoveryProps } from '../action/use-action-handlers';
import { useHeldError } from '../action/use-held-error';
import { Alert } from './alert';

/** The props of `ErrorAlert`. */
export interface ErrorAlertProps extends ComponentPropsWithoutRef<'div'>, RecoveryProps {
  /** Whatever the request threw. `null` and `undefined` show nothing. */
  error: unknown;
  /** Shows a "Dismiss" button. */
  onDismiss?: (() => unknown) | undefined;
}

/** Shows a failure in the page: what happened, what to do, and the id to quote. */
export const ErrorAlert = /* @__PURE__ */ forwardRef<HTMLDivElement, ErrorAlertProps>(
  function ErrorAlert({ error: thrown, ...props }, ref) {
    const { error, ...handlers } = useHeldError(useShownError(thrown), props);
    if (!error) return null;
    return <Alert {...props} {...handlers} ref={ref} error={error} variant="ree-alert" />;
  },
);
