'use client';

import { useDeferredValue, useSyncExternalStore } from 'react';

const neverChanges = () => () => {};

/** False on the server and while hydrating, when a render may use only what the server knew. */
export function useIsHydrated(): boolean {
  const isClient = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  // An urgent update would make React throw away the HTML of a boundary that has yet to hydrate.
  return useDeferredValue(isClient);
}
