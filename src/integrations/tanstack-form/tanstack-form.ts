interface Submits {
  submissionAttempts: number;
  isSubmitting: boolean;
}

export interface FieldMeta {
  isTouched: boolean;
  errorMap: { onServer?: unknown };
}

export interface BaseState {
  fieldMetaBase: Partial<Record<string, FieldMeta>>;
}

interface DerivedState extends BaseState, Submits {
  values: unknown;
  canSubmit: boolean;
  isFieldsValidating: boolean;
  isFormValid: boolean;
  formGroupStateBase?: Partial<Record<string, Submits>>;
}

/** The part of a TanStack form that the kit uses. Any form fits, whatever its values. */
export interface TanStackForm {
  state: DerivedState;
  /** Older versions return the function itself. */
  store: { subscribe(listener: () => void): { unsubscribe(): void } | (() => void) };
  fieldInfo: Partial<Record<string, { instance: { form: object } | null }>>;
  baseStore: { state: BaseState; setState(update: never): void };
}
