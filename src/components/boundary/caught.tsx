'use client';

import { useMemo, useRef, type ReactElement, type ReactNode, type Ref } from 'react';
import { ErrorBoundary as Catch } from 'react-error-boundary';
import type { ApiError } from '../../core/error/api-error';
import { isControlFlow } from '../../core/clients/control-flow';
import { parseError } from '../../core/parse-error';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { useShownError } from '../../provider/use-shown-error';
import { caughtContext } from '../../view/caught-context';
import { useView } from '../../view/use-view';
import { Alert } from '../alert/alert';

/** What a boundary's `fallback` is given. */
export interface ErrorFallbackProps {
  /** What was thrown, parsed. */
  error: ApiError;
  /** Renders the boundary's children again. */
  reset: () => void;
}

export type ErrorFallback = (props: ErrorFallbackProps) => ReactNode;

interface CaughtProps {
  thrown: unknown;
  reset: () => void;
  fallback: ErrorFallback | undefined;
  shownRef: { current: ApiError | undefined };
  wasRetriedRef: { current: boolean };
}

/** What a boundary renders once its children have thrown. */
export function Caught(props: CaughtProps): ReactElement | null {
  const { thrown, reset, fallback, shownRef, wasRetriedRef } = props;
  // Parsed first, because here even `null` is a failure.
  const error = useShownError(useMemo(() => parseError(thrown), [thrown]));
  const alertRef = useRef<HTMLDivElement>(null);

  useClientLayoutEffect(() => {
    shownRef.current = error;
    // A retry that failed again: hand back the button, unless the reader has moved on.
    if (wasRetriedRef.current && document.activeElement?.contains(alertRef.current)) {
      alertRef.current?.querySelector<HTMLElement>('button, summary')?.focus();
    }
    wasRetriedRef.current = false;
  }, [error, shownRef, wasRetriedRef]);

  if (!error) return null;
  const { Provider } = caughtContext();
  const alert = <KitFallback alertRef={alertRef} error={error} reset={reset} />;
  if (!fallback) return <Provider value={error}>{alert}</Provider>;

  return (
    <Provider value={error}>
      <Catch
        fallbackRender={(broken) => {
          if (isControlFlow(broken.error)) throw broken.error;
          return alert;
        }}
      >
        <AppFallback render={fallback} error={error} reset={reset} />
      </Catch>
    </Provider>
  );
}

function KitFallback({
  error,
  reset,
  alertRef,
}: ErrorFallbackProps & { alertRef: Ref<HTMLDivElement> }) {
  const view = useView(error, { onRetry: reset, onRefetch: reset });
  return <Alert ref={alertRef} variant="ree-boundary" view={view} />;
}

// Called rather than mounted: an inline `fallback` is a new function, and would remount each render.
function AppFallback({ render, ...props }: ErrorFallbackProps & { render: ErrorFallback }) {
  return render(props);
}
