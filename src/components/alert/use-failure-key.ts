'use client';

import { useState } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { failureOf } from '../../core/error/failure';

/** A React key that changes with each new failure, and not with a rerender. */
export function useFailureKey(error: ApiError): number {
  const failure = failureOf(error);
  const [[lastFailure, key], setLast] = useState<[object, number]>([failure, 0]);
  if (lastFailure !== failure) setLast([failure, key + 1]);
  return key;
}
