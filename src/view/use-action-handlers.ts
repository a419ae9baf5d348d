'use client';

import type { ActionHandlers } from '../core/recovery/offered-action';
import { useSettings } from '../provider/contexts';

/** The handlers that a part takes for the failure it shows. */
export interface RecoveryProps {
  /**
   * Offers "Try again" where that can help. Return a promise to show progress.
   * @default undefined
   */
  onRetry?: (() => unknown) | undefined;
  /**
   * Offers "Load latest" where something has changed in the meantime.
   * @default undefined
   */
  onRefetch?: (() => unknown) | undefined;
}

/** A part's own handlers, together with those that come from the provider or need none. */
export function useActionHandlers({ onRetry, onRefetch }: RecoveryProps): ActionHandlers {
  const { onSignIn, onUpgrade } = useSettings();
  return {
    retry: onRetry,
    refetch: onRefetch,
    signIn: onSignIn,
    upgrade: onUpgrade,
    reload: () => location.reload(),
  };
}
