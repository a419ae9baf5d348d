'use client';

import { useState } from 'react';
import type { ApiError } from '../../core/api-error';
import { failureOf } from '../../core/failure';

/** A React key that changes with each new failure, and not with a rerender. */
export function useFailureKey(error: ApiError): number {
  const failure = failureOf(error);
  const [last, setLast] = useState({ failure, key: 0 });
  if (last.failure !== failure) setLast({ failure, key: last.key + 1 });
  return last.key;
}
