'use client';

import { useEffect, useRef, type ErrorInfo, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary as Catch } from 'react-error-boundary';
import { isControlFlow } from '../../core/clients/control-flow';
import type { ApiError } from '../../core/error/api-error';
import { callSafely } from '../../provider/call-safely';
import { useSettings } from '../../provider/contexts';
import { watchPageExit } from '../../provider/page-exit';
import { report } from '../../provider/report';
import { Caught } from './caught';
import type { ErrorFallback } from './fallback';
import { noteFocusPlace, type FocusPlace } from './focus-place';

/** The props of `ErrorBoundary`. */
export interface ErrorBoundaryProps {
  children?: ReactNode;
  /**
   * Shown in place of the kit's own content. If it throws, the kit's content shows after all.
   * Within it, `useErrorView(error, { onRetry: reset })` offers "Try again" for a bug too.
   * @default the kit's alert
   */
  fallback?: ErrorFallback | undefined;
  /**
   * Runs before the children render again. Undo here whatever made them throw.
   * @default undefined
   */
  onReset?: (() => unknown) | undefined;
  /**
   * Resets the boundary when one of these changes, such as the current path.
   * @default []
   */
  resetKeys?: unknown[] | undefined;
}

/**
 * Shows whatever its children throw, with a way to render them again.
 *
 * @example
 * <ErrorBoundary resetKeys={[pathname]}>
 *   <Invoices />
 * </ErrorBoundary>
 */
export function ErrorBoundary(props: ErrorBoundaryProps): ReactElement {
  const { children, fallback, onReset, resetKeys } = props;
  const settings = useSettings();
  const caughtRef = useRef<ApiError | undefined>(undefined);
  const retriedFromRef = useRef<FocusPlace | undefined>(undefined);
  useEffect(() => watchPageExit(), []);

  // Runs after the layout effects of `Caught` and before any passive effect, so this report, the
  // one with the stack, is the first.
  function reportWithStack(_: unknown, { componentStack }: ErrorInfo) {
    if (caughtRef.current) {
      report(settings, caughtRef.current, componentStack ?? undefined);
    }
  }

  function beforeReset({ reason }: { reason: string }) {
    retriedFromRef.current = reason === 'keys' ? undefined : noteFocusPlace();
    if (onReset) {
      void callSafely(onReset);
    }
  }

  return (
    <Catch
      // Anything but an array, such as `null` or a bare path, would make the boundary itself throw.
      resetKeys={[resetKeys].flat()}
      onError={reportWithStack}
      onReset={beforeReset}
      fallbackRender={({ error, resetErrorBoundary }) => {
        // A redirect or a "not found" goes on to the framework's boundary, which is waiting for it.
        if (isControlFlow(error)) {
          throw error;
        }
        return (
          <Caught
            thrown={error}
            reset={resetErrorBoundary}
            fallback={fallback}
            caughtRef={caughtRef}
            retriedFromRef={retriedFromRef}
          />
        );
      }}
    >
      {children}
    </Catch>
  );
}
