'use client';

import { useEffect, useMemo, useState } from 'react';
import type { ApiError } from '../core/error/api-error';
import { failureOf, hasUnreadBody } from '../core/error/failure';
import { readError } from '../core/read-error';
import { toShowable } from './to-showable';

/** Parses a thrown value. A body that is still unread (a `Response`, ky) fills in a moment later. */
export function useParsedError(value: unknown): ApiError | undefined {
  const parsed = useMemo(() => toShowable(value), [value]);
  const [read, setRead] = useState<ApiError>();

  useEffect(() => {
    if (!parsed || !hasUnreadBody(parsed)) {
      return;
    }
    let isCurrent = true;
    void readError(parsed).then((whole) => {
      if (isCurrent) {
        setRead(whole);
      }
    });
    return () => {
      isCurrent = false;
    };
  }, [parsed]);

  if (parsed && read && failureOf(read) === failureOf(parsed)) {
    return read;
  }
  return parsed;
}
