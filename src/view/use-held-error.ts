'use client';

import { useEffect, useState } from 'react';
import type { ApiError } from '../core/error/api-error';
import { callSafely } from '../provider/call-safely';
import type { RecoveryProps } from './use-action-handlers';

interface Handlers extends RecoveryProps {
  onDismiss?: (() => unknown) | undefined;
}

interface Hold {
  error: ApiError | undefined;
  isSettled: boolean;
}

/**
 * Keeps the last error on screen while a retry is pending, unless the reader dismisses it. Query
 * clears `error` during a refetch, which would take away the pressed button and the focus with it.
 */
export function useHeldError(
  current: ApiError | undefined,
  { onRetry, onRefetch, onDismiss }: Handlers,
): Handlers & { error: ApiError | undefined } {
  const [hold, setHold] = useState<Hold>();
  const error = current ?? hold?.error;

  useEffect(() => {
    if (!hold?.isSettled) {
      return;
    }
    // Query tells React the outcome a task after its promise settles.
    const timer = setTimeout(() => setHold((latest) => (latest === hold ? undefined : latest)));
    return () => clearTimeout(timer);
  }, [hold]);

  function runAndHold(handler: () => unknown) {
    const pending = callSafely(handler);
    if (!pending) {
      return undefined;
    }
    const started = { error, isSettled: false };
    setHold(started);
    return pending.then(() => {
      setHold((latest) => (latest === started ? { error, isSettled: true } : latest));
    });
  }

  function dismiss() {
    setHold(undefined);
    return onDismiss?.();
  }

  return {
    error,
    onRetry: onRetry && (() => runAndHold(onRetry)),
    onRefetch: onRefetch && (() => runAndHold(onRefetch)),
    onDismiss: onDismiss && dismiss,
  };
}
