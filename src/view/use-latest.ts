'use client';

import { useRef } from 'react';
import { useClientLayoutEffect } from '../provider/use-client-layout-effect';

/** The value of the last commit, for a callback that must keep its identity. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  useClientLayoutEffect(() => {
    ref.current = value;
  });
  return ref;
}
