'use client';

import { useEffect, useMemo } from 'react';
import type { FormErrorsProps } from '../../components/form/form-errors';
import { useFormStore } from '../../components/form/use-form-store';
import { useCatalog } from '../../provider/contexts';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { useShownError } from '../../provider/use-shown-error';
import { createBinding } from './create-binding';
import type { FormLibrary } from './form-library';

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
  const error = useShownError(thrown);
  const catalog = useCatalog();
  // Rows are followed by their values here, which also works for inputs that are keyed by index.
  const store = useFormStore(error, fieldMap, { followsRenames: false });
  const binding = useMemo(() => createBinding(store, library), [store, library]);
  const hasFields = !!error?.fields.length;

  useClientLayoutEffect(() => binding.update(catalog));
  // Not a layout effect: a form that is made further up starts listening in its own.
  useEffect(() => (hasFields ? binding.start() : undefined), [binding, hasFields]);

  return { error: thrown, fieldMap, binding: store };
}
