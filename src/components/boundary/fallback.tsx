'use client';

import type { ReactElement, ReactNode, Ref } from 'react';
import { ErrorBoundary as Catch } from 'react-error-boundary';
import { isControlFlow } from '../../core/clients/control-flow';
import type { ApiError } from '../../core/error/api-error';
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

interface KitFallbackProps extends ErrorFallbackProps {
  alertRef: Ref<HTMLDivElement>;
}

interface FallbackProps extends KitFallbackProps {
  render: ErrorFallback | undefined;
}

/** The app's fallback, or the kit's where the app has none or that one throws too. */
export function Fallback({ render, alertRef, error, reset }: FallbackProps): ReactElement {
  const kitFallback = <KitFallback alertRef={alertRef} error={error} reset={reset} />;
  if (!render) {
    return kitFallback;
  }
  return (
    <Catch
      fallbackRender={(broken) => {
        if (isControlFlow(broken.error)) {
          throw broken.error;
        }
        return kitFallback;
      }}
    >
      <AppFallback render={render} error={error} reset={reset} />
    </Catch>
  );
}

function KitFallback({ error, reset, alertRef }: KitFallbackProps) {
  const view = useView(error, { onRetry: reset, onRefetch: reset });
  return <Alert ref={alertRef} variant="ree-boundary" view={view} />;
}

// Called rather than mounted: an inline `fallback` is a new function, and would remount each render.
function AppFallback({ render, ...props }: ErrorFallbackProps & { render: ErrorFallback }) {
  return render(props);
}
