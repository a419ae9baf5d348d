'use client';

import { useShownError } from '../provider/use-shown-error';
import type { ErrorView } from './types';
import type { RecoveryProps } from './use-action-handlers';
import { useHeldError } from './use-held-error';
import { useView } from './use-view';

/** The options of `useErrorView`. */
export interface ErrorViewOptions extends RecoveryProps {
  /**
   * Clears the error. Give the view's own `onDismiss` to your close button.
   * @default undefined
   */
  onDismiss?: (() => unknown) | undefined;
}

/**
 * All that an alert shows, as data for your own components, or `undefined` where there is nothing
 * to show. It counts as showing the failure: `onError` hears of it, and Query adds no toast.
 *
 * @example
 * const view = useErrorView(query.error, { onRetry: query.refetch });
 * if (!view) return null;
 * return (
 *   <Alert title={view.title}>
 *     {view.description}
 *     {view.action && <Button onClick={view.action.run}>{view.action.label}</Button>}
 *   </Alert>
 * );
 */
export function useErrorView(error: unknown, options?: ErrorViewOptions): ErrorView | undefined {
  const current = useShownError(error);
  const { error: held, ...handlers } = useHeldError(current, options ?? {});
  return useView(held, { ...handlers, isCleared: !current });
}
