'use client';

import { useEffect, useMemo } from 'react';
import { useCatalog } from '../../provider/contexts';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { useShownError } from '../../provider/use-shown-error';
import type { FormErrorsProps } from '../../view/form/form-errors';
import { mayMarkField } from '../../view/form/mark-by-reason';
import { useFormStore } from '../../view/form/use-form-store';
import { createBinding } from './create-binding';
import type { FormLibrary } from './form-library';
import { useOwnError } from './use-own-error';
import { watchLibrary } from './watch-library';

/** The options of `useServerErrors`. */
export type ServerErrorsOptions = Pick<FormErrorsProps, 'fieldMap'>;

/** What `useServerErrors` returns: the props to spread on `FormErrors`. */
export type ServerErrors = Pick<FormErrorsProps, 'error' | 'fieldMap' | 'binding'>;

/** `useServerErrors`, for any library. */
export function useBoundErrors(
  library: FormLibrary,
  thrown: unknown,
  { fieldMap }: ServerErrorsOptions = {},
): ServerErrors {
  const error = useShownError(useOwnError(library, thrown));
  const catalog = useCatalog();
  // Rows are followed by their values here, which also works for inputs that are keyed by index.
  const store = useFormStore(error, fieldMap, { followsRenames: false });
  const binding = useMemo(() => createBinding(store, library), [store, library]);
  const isAboutFields = error !== undefined && mayMarkField(error);

  useClientLayoutEffect(() => binding.update(catalog));
  // Not layout effects: a form that is made further up starts listening in its own.
  useEffect(() => watchLibrary(store, library), [store, library]);
  useEffect(() => (isAboutFields ? binding.start() : undefined), [binding, isAboutFields]);

  return { error: thrown, fieldMap, binding: store };
}
