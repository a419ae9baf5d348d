'use client';

import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { useApiError } from '../../provider/use-api-error';
import { ActionButton } from '../action/action-button';
import { useHeldError } from '../action/use-held-error';

/** The props of `RetryButton`. */
export interface RetryButtonProps extends ComponentPropsWithoutRef<'button'> {
  /** Whatever the request threw. */
  error: unknown;
  /** Sends the request again. Return a promise to show progress. */
  onRetry?: (() => unknown) | undefined;
}

/** "Try again", shown only where the error is `retryable`. It counts down `Retry-After`. */
export const RetryButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, RetryButtonProps>(
  function RetryButton({ error: thrown, onRetry: retry, ...props }, ref) {
    const { error, onRetry } = useHeldError(useApiError(thrown), { onRetry: retry });
    if (!error?.retryable || !onRetry) return null;
    return <ActionButton {...props} ref={ref} error={error} action="retry" onAction={onRetry} />;
  },
);
