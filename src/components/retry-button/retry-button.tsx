'use client';

import { forwardRef, type ComponentPropsWithoutRef, type MouseEvent } from 'react';
import { offeredActions } from '../../core/recovery/offered-action';
import { useApiError } from '../../provider/use-api-error';
import { useActions } from '../../view/use-actions';
import { useHeldError } from '../../view/use-held-error';
import { ActionButton } from '../action/action-button';

/** The props of `RetryButton`. */
export interface RetryButtonProps extends ComponentPropsWithoutRef<'button'> {
  /** Whatever the request threw. */
  error: unknown;
  /**
   * Sends the request again. Return a promise to show progress.
   * @default undefined, which shows no button
   */
  onRetry?: (() => unknown) | undefined;
}

/**
 * "Try again", shown only where that can help. It counts down `Retry-After`.
 *
 * @example
 * <RetryButton error={query.error} onRetry={query.refetch} />
 */
export const RetryButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, RetryButtonProps>(
  function RetryButton({ error: thrown, onRetry, onClick, ...props }, ref) {
    // Not `useErrorView`: a button alone does not tell the reader what failed.
    const { error, onRetry: retry } = useHeldError(useApiError(thrown), { onRetry });
    const types = error ? offeredActions(error, { retry }) : [];
    const { actions, canPress } = useActions({ error, types, handlers: { retry } });
    const [action] = actions;
    if (!error || !action) {
      return null;
    }

    const press = (event: MouseEvent<HTMLButtonElement>) => {
      if (!canPress('retry')) {
        return;
      }
      onClick?.(event);
      if (!event.defaultPrevented) {
        action.run();
      }
    };
    return <ActionButton {...props} ref={ref} error={error} action={action} onClick={press} />;
  },
);
