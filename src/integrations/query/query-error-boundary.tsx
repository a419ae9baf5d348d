'use client';

import { QueryClientContext, QueryErrorResetBoundary } from '@tanstack/react-query';
import { useContext, useEffect, useRef, type ReactElement } from 'react';
import { ErrorBoundary, type ErrorBoundaryProps } from '../../components/boundary/error-boundary';
import { forgetThrownErrors, reloadAbandonedQueries } from './thrown-queries';

/**
 * An `ErrorBoundary` whose failed queries load again when it resets, and when the reader leaves
 * and comes back.
 *
 * @example
 * <QueryErrorBoundary resetKeys={[pathname]}>
 *   <Suspense fallback={<Spinner />}>
 *     <Invoices />
 *   </Suspense>
 * </QueryErrorBoundary>
 */
export function QueryErrorBoundary({ onReset, ...props }: ErrorBoundaryProps): ReactElement {
  // Not `useQueryClient`: a boundary must not throw for want of a provider.
  const cache = useContext(QueryClientContext)?.getQueryCache();
  const isMounted = useRef(false);
  const reloadTimer = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);

  useEffect(() => {
    isMounted.current = true;
    return () => {
      isMounted.current = false;
      clearTimeout(reloadTimer.current);
      // By then StrictMode has run this effect again.
      queueMicrotask(() => {
        if (isMounted.current || !cache) {
          return;
        }
        forgetThrownErrors(cache);
        reloadAbandonedQueries(cache);
      });
    };
  }, [cache]);

  function beforeReset(resetQueries: () => void) {
    resetQueries();
    if (cache) {
      forgetThrownErrors(cache);
      // After `resetKeys` has changed, the children may be another page.
      clearTimeout(reloadTimer.current);
      reloadTimer.current = setTimeout(() => reloadAbandonedQueries(cache));
    }
    return onReset?.();
  }

  return (
    <QueryErrorResetBoundary>
      {({ reset }) => <ErrorBoundary {...props} onReset={() => beforeReset(reset)} />}
    </QueryErrorResetBoundary>
  );
}
