'use client';

import { useImperativeHandle, useRef, type ForwardedRef, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { containsFocus, isFocusLost } from './is-focus-lost';
import { ancestorsOf, lendFocus } from './lend-focus';

/**
 * A ref for an element that may go away while it holds focus. Focus then returns to where it came
 * from, or else to the nearest ancestor that is left.
 */
export function useFocusReturn<Part extends HTMLElement>(
  forwarded: ForwardedRef<Part>,
): RefObject<Part | null> {
  const ref = useRef<Part>(null);
  useImperativeHandle(forwarded, () => ref.current!, []);
  useClientLayoutEffect(() => returnFocusFrom(ref.current!), []);
  return ref;
}

function returnFocusFrom(part: HTMLElement) {
  let origin: HTMLElement | undefined;
  function rememberOrigin(event: FocusEvent) {
    const previous = event.relatedTarget as HTMLElement | null;
    if (previous && !part.contains(previous)) {
      origin = previous;
    }
  }
  part.addEventListener('focusin', rememberOrigin);

  return () => {
    part.removeEventListener('focusin', rememberOrigin);
    if (!containsFocus(part)) {
      return;
    }
    const ancestors = ancestorsOf(part);

    // React removes the element after this clean-up, and the app may move focus itself.
    queueMicrotask(() => {
      if (isFocusLost(part)) {
        origin?.focus({ preventScroll: true });
      }
      if (isFocusLost(part)) {
        lendFocus(ancestors);
      }
    });
  };
}
