'use client';

import { useEffect, useReducer } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { remainingWait } from '../../core/recovery/remaining-wait';
import { useIsHydrated } from '../../provider/use-is-hydrated';

/** Milliseconds left of the wait that the server asked for, renewed each second. */
export function useCountdown(error: ApiError): number {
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
