'use client';

import { useMemo, useRef, type ReactElement } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { parseError } from '../../core/parse-error';
import { toShowable } from '../../provider/to-showable';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { useShownError } from '../../provider/use-shown-error';
import { caughtContext } from '../../view/caught-context';
import { Fallback, type ErrorFallback } from './fallback';
import { focusAround, focusSamePlace, type FocusPlace } from './focus-place';

interface CaughtProps {
  thrown: unknown;
  reset: () => void;
  fallback: ErrorFallback | undefined;
  /** Is given the parsed error, for the boundary's report. */
  caughtRef: { current: ApiError | undefined };
  /** Where the reader was when they last asked for a reset. */
  retriedFromRef: { current: FocusPlace | undefined };
}

/** What a boundary renders once its children have thrown. */
export function Caught(props: CaughtProps): ReactElement | null {
  const { thrown, reset, fallback, caughtRef, retriedFromRef } = props;
  // Parsed first, because here even `null` is a failure.
  const parsed = useMemo(() => parseError(thrown), [thrown]);
  const error = useShownError(parsed);
  const alertRef = useRef<HTMLDivElement>(null);

  useClientLayoutEffect(() => {
    caughtRef.current = toShowable(parsed);
  }, [parsed, caughtRef]);

  useClientLayoutEffect(() => {
    if (retriedFromRef.current) {
      focusSamePlace(retriedFromRef.current, alertRef.current);
    }
    retriedFromRef.current = undefined;
    const isKitFallback = alertRef.current !== null;

    return () => {
      const place = retriedFromRef.current;
      // The kit's own fallback knows where focus came from, and returns it there by itself.
      if (place && !isKitFallback) {
        queueMicrotask(() => focusAround(place));
      }
    };
  }, [parsed, retriedFromRef]);

  if (!error) {
    return null;
  }
  const { Provider } = caughtContext();
  return (
    <Provider value={error}>
      <Fallback render={fallback} alertRef={alertRef} error={error} reset={reset} />
    </Provider>
  );
}
