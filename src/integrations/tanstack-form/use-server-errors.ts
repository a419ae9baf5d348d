'use client';

import { useMemo } from 'react';
import {
  useBoundErrors,
  type ServerErrors,
  type ServerErrorsOptions as CommonOptions,
} from '../server-errors/use-bound-errors';
import type { TanStackForm } from './tanstack-form';
import { toLibrary } from './to-library';

/** The options of `useServerErrors`. */
export interface ServerErrorsOptions extends CommonOptions {
  /**
   * `issue` gives `{ message }` objects, for inputs that were written for a schema's errors.
   * @default 'string'
   */
  errorShape?: 'string' | 'issue' | undefined;
}

/**
 * Puts the field errors of a failed submit into each field's `meta.errors`, where the form's inputs
 * show them. Spread the result on `FormErrors` for a summary.
 *
 * @example
 * const form = useForm({ defaultValues, onSubmit: ({ value }) => save.mutate(value) });
 * const serverErrors = useServerErrors(form, save.error);
 * return (
 *   <FormErrors {...serverErrors}>
 *     <ErrorSummary />
 *     <form.Field name="email">{(field) => <TextField field={field} />}</form.Field>
 *   </FormErrors>
 * );
 */
export function useServerErrors(
  form: TanStackForm,
  error: unknown,
  options?: ServerErrorsOptions,
): ServerErrors {
  const asIssues = options?.errorShape === 'issue';
  const library = useMemo(
    () => toLibrary(form, (message) => (asIssues ? { message } : message)),
    [form, asIssues],
  );
  return useBoundErrors(library, error, options);
}
