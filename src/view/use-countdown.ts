'use client';

import { useEffect, useReducer } from 'react';
import type { ApiError } from '../core/error/api-error';
import { remainingWait } from '../core/recovery/remaining-wait';
import { useIsHydrated } from '../provider/use-is-hydrated';

const SECOND_MS = 1000;

/** Milliseconds left of the wait that the server asked for, renewed each second. */
export function useCountdown(error: ApiError | undefined): number {
  const [, tick] = useReducer((ticks: number) => ticks + 1, 0);
  const isHydrated = useIsHydrated();
  let wait = error?.retryAfterMs ?? 0;
  if (error && isHydrated) {
    wait = remainingWait(error);
  }

  // Each render reads the clock, so a throttled timer in a hidden tab cannot stretch the wait.
  useEffect(() => {
    if (wait === 0) {
      return;
    }
    const untilNextSecond = wait % SECOND_MS || SECOND_MS;
    const timer = setTimeout(tick, untilNextSecond);
    return () => clearTimeout(timer);
  });
  return wait;
}
