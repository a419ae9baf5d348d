'use client';

import { useImperativeHandle, useRef, type ForwardedRef, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { isFocusLost } from './is-focus-lost';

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
  let origin: HTMLElement | null = null;
  function rememberOrigin({ relatedTarget }: FocusEvent) {
    if (relatedTarget && !part.contains(relatedTarget as Node))
      origin = relatedTarget as HTMLElement;
  }
  part.addEventListener('focusin', rememberOrigin);

  return () => {
    part.removeEventListener('focusin', rememberOrigin);
    if (!part.contains((part.getRootNode() as Document).activeElement)) return;
    const ancestors = ancestorsOf(part);

    // React removes the element after this clean-up, and the app may move focus itself.
    queueMicrotask(() => {
      if (isFocusLost()) origin?.focus({ preventScroll: true });
      if (isFocusLost()) lendFocus(ancestors.find(({ isConnected }) => isConnected));
    });
  };
}

function ancestorsOf({ parentElement }: HTMLElement): HTMLElement[] {
  return parentElement ? [parentElement, ...ancestorsOf(parentElement)] : [];
}

/** Focuses a container of the app's, and leaves it as it was once focus moves on. */
function lendFocus(container: HTMLElement | undefined) {
  if (container && !container.hasAttribute('tabindex')) {
    container.tabIndex = -1;
    container.addEventListener('blur', () => container.removeAttribute('tabindex'), { once: true });
  }
  container?.focus({ preventScroll: true });
}
