'use client';

import { useCallback, useEffect, useState } from 'react';
import type { FormState, FormStore } from './form-store';

interface SummaryElement {
  /** The last element that had the ref. */
  element: HTMLElement | undefined;
  ref: (element: HTMLElement | null) => void;
}

/** Gives the summary focus once for each failure, which is what makes a screen reader speak it. */
export function useSummaryFocus(store: FormStore, { error, arrivals }: FormState): SummaryElement {
  const [element, setElement] = useState<HTMLElement>();

  const ref = useCallback(
    (attached: HTMLElement | null) => {
      // Some design systems hand out an object of their own in place of an element.
      if (attached?.nodeType) {
        store.page.setSummary(attached);
        setElement(attached);
      }
    },
    [store],
  );

  useEffect(() => {
    if (element?.isConnected && store.claimFocus()) {
      // Focusing what has focus already would say nothing.
      element.blur();
      element.focus();
    }
  }, [store, element, error, arrivals]);

  return { element, ref };
}
