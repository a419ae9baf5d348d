'use client';

import { forwardRef, useEffect, useReducer } from 'react';
import type { ApiError } from '../../core/api-error';
import { remainingWait } from '../../core/remaining-wait';
import { wordLabel } from '../../i18n/word-label';
import { wordWait } from '../../i18n/word-wait';
import { useCatalog } from '../../provider/contexts';
import { useIsHydrated } from '../../provider/use-is-hydrated';
import { ActionButton, type ActionButtonProps } from './action-button';

/** "Try again", held back until the wait that the server asked for is over. */
export const CountdownButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, ActionButtonProps>(
  function CountdownButton({ children, ...props }, ref) {
    const catalog = useCatalog();
    const wait = useCountdown(props.error);
    return (
      <ActionButton {...props} ref={ref} isWaiting={wait > 0}>
        {wait > 0
          ? wordLabel(catalog, 'retryIn', { when: wordWait(catalog, wait) })
          : (children ?? wordLabel(catalog, 'retry'))}
      </ActionButton>
    );
  },
);

function useCountdown(error: ApiError): number {
  const [, tick] = useReducer((ticks: number) => ticks + 1, 0);
  const wait = useIsHydrated() ? remainingWait(error) : (error.retryAfterMs ?? 0);

  // Each render reads the clock, so a throttled timer in a hidden tab cannot stretch the wait.
  useEffect(() => {
    if (!wait) return;
    const timer = setTimeout(tick, wait % 1000 || 1000);
    return () => clearTimeout(timer);
  });
  return wait;
}
