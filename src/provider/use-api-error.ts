'use client';

import type { ApiError } from '../core/error/api-error';
import { useIsHeldForExit } from './use-is-held-for-exit';
import { useParsedError } from './use-parsed-error';

/** Parses an `error` prop. There is none while it may be only the page going away. */
export function useApiError(value: unknown): ApiError | undefined {
  const error = useParsedError(value);
  return useIsHeldForExit(error) ? undefined : error;
}
