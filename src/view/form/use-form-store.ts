'use client';

import { useEffect, useId, useReducer, useState } from 'react';
import type { ApiError } from '../../core/error/api-error';
import type { FieldMap } from '../../core/match-field';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { createFormStore, type FormStore } from './form-store';
import { warnOfUnplaced } from './warn-of-unplaced';

declare const process: { env: { NODE_ENV?: string } };

type MaybeError = ApiError | undefined;

/** The store of one form, kept up to date with its error. */
export function useFormStore(
  error: MaybeError,
  fieldMap: FieldMap | undefined,
  { followsRenames = true } = {},
): FormStore {
  const id = useId();
  // React makes one render of any number of requests, so a thousand new fields are placed once.
  const [, requestPlacing] = useReducer((requests: number) => requests + 1, 0);
  const [store] = useState(() => createFormStore({ id, error, fieldMap, requestPlacing }));
  // It lags one render behind `error`, which is after the app's own effects have met that error.
  const [seenError, markSeen] = useReducer((_: MaybeError, seen: MaybeError) => seen, undefined);

  useClientLayoutEffect(() => {
    store.setError(error, fieldMap);
    store.setSeenError(seenError);
    if (followsRenames) {
      store.move(store.fields.takeMoves());
    }
    store.place();
  });

  useEffect(() => {
    if (error !== seenError) {
      markSeen(error);
    }
  }, [error, seenError]);

  useEffect(() => {
    try {
      if (process.env.NODE_ENV !== 'production') {
        warnOfUnplaced(store);
      }
    } catch {
      // With no bundler there is no `process`. A `typeof` test would silence the warning in Vite.
    }
  });
  return store;
}
