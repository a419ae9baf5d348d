'use client';

import { useRef, type ErrorInfo, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary as Catch } from 'react-error-boundary';
import type { ApiError } from '../../core/error/api-error';
import { isControlFlow } from '../../core/clients/control-flow';
import { callSafely } from '../../provider/call-safely';
import { useSettings } from '../../provider/contexts';
import { report } from '../../provider/report';
import { Caught, type ErrorFallback } from './caught';

/** The props of `ErrorBoundary`. */
export interface ErrorBoundaryProps {
  children?: ReactNode;
  /** Shown in place of the kit's own content. If it throws, the kit's content shows after all. */
  fallback?: ErrorFallback | undefined;
  /** Runs before the children render again. Undo here whatever made them throw. */
  onReset?: (() => unknown) | undefined;
  /** Resets the boundary when one of these changes, such as the current path. */
  resetKeys?: unknown[] | undefined;
}

/** Shows whatever its children throw, with a way to render them again. */
export function ErrorBoundary(props: ErrorBoundaryProps): ReactElement {
  const { children, fallback, onReset, resetKeys } = props;
  const settings = useSettings();
  const shownRef = useRef<ApiError | undefined>(undefined);
  const wasRetriedRef = useRef(false);

  // Runs after the layout effects of `Caught` and before any passive effect, so this report, the
  // one with the stack, is the first.
  function reportWithStack(_: unknown, { componentStack }: ErrorInfo) {
    if (shownRef.current) report(settings, shownRef.current, componentStack ?? undefined);
  }

  function beforeReset({ reason }: { reason: string }) {
    wasRetriedRef.current = reason !== 'keys';
    if (onReset) void callSafely(onReset);
  }

  return (
    <Catch
      // Anything but an array, such as `null` or a bare path, would make the boundary itself throw.
      resetKeys={[resetKeys].flat()}
      onError={reportWithStack}
      onReset={beforeReset}
      fallbackRender={({ error, resetErrorBoundary }) => {
        // A redirect or a "not found" goes on to the framework's boundary, which is waiting for it.
        if (isControlFlow(error)) throw error;
        return (
          <Caught
            thrown={error}
            reset={resetErrorBoundary}
            fallback={fallback}
            shownRef={shownRef}
            wasRetriedRef={wasRetriedRef}
          />
        );
      }}
    >
      {children}
    </Catch>
  );
}
