'use client';

import { useState } from 'react';
import type { ApiError } from '../core/error/api-error';
import { failureOf } from '../core/error/failure';

/** A React key that changes with each new failure, and not with a rerender. */
export function useFailureKey(error: ApiError | undefined): number {
  const failure = error && failureOf(error);
  const [last, setLast] = useState({ failure, key: 0 });
  if (last.failure !== failure) {
    // The same object is a new failure too, where it went away in between.
    setLast({ failure, key: failure ? last.key + 1 : last.key });
  }
  return last.key;
}
