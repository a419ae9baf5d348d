interface Submits {
  submissionAttempts: number;
  isSubmitting: boolean;
}

export interface FieldMeta {
  isTouched: boolean;
  errorMap: { onServer?: unknown };
}

export interface BaseState extends Submits {
  formGroupStateBase?: Partial<Record<string, Submits>>;
  fieldMetaBase: Partial<Record<string, FieldMeta>>;
}

interface DerivedState extends BaseState {
  values: unknown;
  canSubmit: boolean;
  isFieldsValidating: boolean;
  isFormValid: boolean;
}

export interface Subscribable {
  /** Older versions return the function itself. */
  subscribe(listener: () => void): { unsubscribe(): void } | (() => void);
}

/** The part of a TanStack form that the kit uses. Any form fits, whatever its values. */
export interface TanStackForm {
  state: DerivedState;
  store: Subscribable;
  fieldInfo: Partial<Record<string, { instance: { form: object } | null }>>;
  baseStore: Subscribable & { state: BaseState; setState(update: never): void };
}
