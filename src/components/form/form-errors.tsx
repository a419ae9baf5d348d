'use client';

import { useEffect, useMemo, type ReactElement, type ReactNode } from 'react';
import type { FieldMap } from '../../core/match-field';
import { useApiError } from '../../provider/use-api-error';
import { useShownError } from '../../provider/use-shown-error';
import type { RecoveryProps } from '../action/use-action-handlers';
import { recoveryContext, storeContext } from './contexts';
import type { FormStore } from './form-store';
import { useFormStore } from './use-form-store';
import { watchEdits } from './watch-edits';

/** The props of `FormErrors`. */
export interface FormErrorsProps extends RecoveryProps {
  /** Whatever the submit threw, or the JSON of an `ApiError`. `null` and `undefined` show nothing. */
  error: unknown;
  /** Field names by the server's paths, for those that differ by more than case and separators. */
  fieldMap?: FieldMap | undefined;
  /** Ties the form to a form library. Only `useServerErrors` makes one, and its shape is private. */
  binding?: object | undefined;
  children?: ReactNode;
}

/** Hands each message of a failed submit to its field, and the rest to the summary. No wrapper. */
export function FormErrors(props: FormErrorsProps): ReactElement {
  const { error: thrown, fieldMap, binding, onRetry, onRefetch, children } = props;
  // With a binding, `useServerErrors` has the error and the store, and this form's own stays empty.
  const error = useApiError(binding ? undefined : thrown);
  const ownStore = useFormStore(error, fieldMap);
  const store = (binding as FormStore | undefined) ?? ownStore;
  const recovery = useMemo(() => ({ onRetry, onRefetch }), [onRetry, onRefetch]);

  // A failure that this form has no way to show still gets its toast.
  useShownError(error?.fields.length || store.hasSummary() ? error : undefined);
  useEffect(() => watchEdits(store), [store]);

  const StoreContext = storeContext();
  const RecoveryContext = recoveryContext();
  return (
    <StoreContext.Provider value={store}>
      <RecoveryContext.Provider value={recovery}>{children}</RecoveryContext.Provider>
    </StoreContext.Provider>
  );
}
