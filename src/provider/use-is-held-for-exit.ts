'use client';

import { useSyncExternalStore } from 'react';
import type { ApiError } from '../core/error/api-error';
import { isHeldForExit, watchPageExit } from './page-exit';

/** Whether a failure must stay out of sight, because the page may be going away. */
export function useIsHeldForExit(error: ApiError | undefined): boolean {
  return useSyncExternalStore(
    watchPageExit,
    () => error !== undefined && isHeldForExit(error),
    () => false,
  );
}
