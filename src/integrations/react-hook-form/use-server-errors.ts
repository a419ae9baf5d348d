'use client';

import { useMemo } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import {
  useBoundErrors,
  type ServerErrors,
  type ServerErrorsOptions,
} from '../server-errors/use-bound-errors';
import { toLibrary, type FormMember } from './to-library';

/**
 * Puts the field errors of a failed submit into `formState.errors`, where the form's inputs show
 * them. Spread the result on `FormErrors` for a summary.
 *
 * @example
 * const form = useForm({ defaultValues: { email: '' } });
 * const serverErrors = useServerErrors(form, save.error);
 * return (
 *   <FormErrors {...serverErrors}>
 *     <ErrorSummary />
 *     <input aria-label="Email" {...form.register('email')} />
 *     <p>{form.formState.errors.email?.message}</p>
 *   </FormErrors>
 * );
 */
export function useServerErrors<Values extends FieldValues, Context, Output>(
  form: Pick<UseFormReturn<Values, Context, Output>, FormMember>,
  error: unknown,
  options?: ServerErrorsOptions,
): ServerErrors {
  // The server's paths are not known to the form's types.
  const untyped = form as unknown as UseFormReturn;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a form's methods last as long as its `control`, unlike the object that holds them
  const library = useMemo(() => toLibrary(untyped), [untyped.control]);
  return useBoundErrors(library, error, options);
}
