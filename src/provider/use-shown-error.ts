'use client';

import { useEffect } from 'react';
import type { ApiError } from '../core/error/api-error';
import { useSettings } from './contexts';
import { report } from './report';
import { markShown, tellListeners } from './shown-failures';
import { useClientLayoutEffect } from './use-client-layout-effect';
import { useIsHeldForExit } from './use-is-held-for-exit';
import { useParsedError } from './use-parsed-error';

/** Parses the error of a part that puts it on the page: it is reported, and gets no toast. */
export function useShownError(value: unknown): ApiError | undefined {
  const error = useParsedError(value);
  const settings = useSettings();

  // Suspense or a transition can hold the commit back, and a toast must not slip in meanwhile.
  if (error) {
    tellListeners(error, false);
  }
  useClientLayoutEffect(() => (error ? markShown(error) : undefined), [error]);
  useEffect(() => {
    if (error) {
      report(settings, error);
    }
  }, [settings, error]);

  return useIsHeldForExit(error) ? undefined : error;
}
