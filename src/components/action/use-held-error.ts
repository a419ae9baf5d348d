'use client';

import { useState } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { callSafely } from '../../provider/call-safely';
import type { RecoveryProps } from './use-action-handlers';

interface Handlers extends RecoveryProps {
  onDismiss?: (() => unknown) | undefined;
}

/**
 * Keeps the last error on screen while a retry is pending, unless the reader dismisses it. Query
 * clears `error` during a refetch, which would take away the pressed button and the focus with it.
 */
export function useHeldError(
  current: ApiError | undefined,
  { onRetry, onRefetch, onDismiss }: Handlers,
): Handlers & { error: ApiError | undefined } {
  const [held, setHeld] = useState<ApiError>();
  const error = current ?? held;

  const holding = (handler: () => unknown) => () => {
    const pending = callSafely(handler);
    if (!pending) return;
    setHeld(error);
    // Query tells React the outcome a task after its promise settles.
    return pending.then(() =>
      setTimeout(() => setHeld((now) => (now === error ? undefined : now))),
    );
  };

  function dismiss() {
    setHeld(undefined);
    return onDismiss?.();
  }

  return {
    error,
    onRetry: onRetry && holding(onRetry),
    onRefetch: onRefetch && holding(onRefetch),
    onDismiss: onDismiss && dismiss,
  };
}
