'use client';

import { useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import type { FieldMap } from '../../core/match-field';
import { useApiError } from '../../provider/use-api-error';
import { useShownError } from '../../provider/use-shown-error';
import type { RecoveryProps } from '../use-action-handlers';
import { handlersContext, storeContext } from './contexts';
import type { FormStore } from './form-store';
import { PageProbe } from './page-probe';
import { useFormStore } from './use-form-store';
import { useFreshStart } from './use-fresh-start';
import { useGoToField } from './use-go-to-field';
import { watchEdits } from './watch-edits';
import { createReader } from './watch-reader';
import { watchResets } from './watch-resets';
import { watchSubmits } from './watch-submits';

/** The props of `FormErrors`. */
export interface FormErrorsProps extends RecoveryProps {
  /** Whatever the submit threw, or the JSON of an `ApiError`. `null` and `undefined` show nothing. */
  error: unknown;
  /**
   * Field names by the server's paths, for those that differ by more than case and separators.
   * @default {}
   */
  fieldMap?: FieldMap | undefined;
  /**
   * Called with a field's dotted name before a summary link focuses it. Open its tab or step here.
   * A promise is waited for.
   * @default undefined
   */
  onReveal?: ((name: string) => unknown) | undefined;
  /**
   * Ties the form to a form library. Only `useServerErrors` makes one, and its shape is private.
   * @default undefined
   */
  binding?: object | undefined;
  children?: ReactNode;
}

/**
 * Hands each message of a failed submit to its field, and the rest to the summary. No wrapper.
 *
 * @example
 * <FormErrors error={save.error} onRetry={submit}>
 *   <ErrorSummary />
 *   <FormField name="email" label="Email">
 *     <input type="email" />
 *   </FormField>
 * </FormErrors>
 */
export function FormErrors(props: FormErrorsProps): ReactElement {
  const { error: thrown, fieldMap, binding, onRetry, onRefetch, onReveal, children } = props;
  // With a binding, `useServerErrors` has the error and the store, and this form's own stays empty.
  const error = useApiError(binding ? undefined : thrown);
  const ownStore = useFormStore(error, fieldMap);
  const store = (binding as FormStore | undefined) ?? ownStore;
  const reader = useMemo(() => createReader(store), [store]);

  // A failure that this form has no way to show still gets its toast.
  const canShow = Boolean(error?.fields.length) || store.hasSummary();
  useShownError(canShow ? error : undefined);

  useFreshStart(store, reader, error);
  useEffect(() => reader.watch(), [reader]);
  useEffect(() => watchEdits(store), [store]);
  useEffect(() => watchResets(store, reader), [store, reader]);
  useEffect(() => (store === ownStore ? watchSubmits(store) : undefined), [store, ownStore]);

  const goToField = useGoToField(store, onReveal);
  const canReveal = onReveal !== undefined;
  const handlers = useMemo(
    () => ({ onRetry, onRefetch, goToField, canReveal }),
    [onRetry, onRefetch, goToField, canReveal],
  );

  const StoreContext = storeContext();
  const HandlersContext = handlersContext();
  return (
    <StoreContext.Provider value={store}>
      <HandlersContext.Provider value={handlers}>{children}</HandlersContext.Provider>
      <PageProbe page={store.page} />
    </StoreContext.Provider>
  );
}
