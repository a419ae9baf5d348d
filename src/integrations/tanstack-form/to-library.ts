import type { FormLibrary } from '../server-errors/form-library';

interface Submits {
  submissionAttempts: number;
  isSubmitting: boolean;
}

interface FieldMeta {
  isTouched: boolean;
  errorMap: { onServer?: unknown };
}

/** The part of a TanStack form that the kit uses. Any form fits, whatever its values. */
export interface TanStackForm {
  state: Submits & { values: unknown; formGroupStateBase?: Partial<Record<string, Submits>> };
  store: { subscribe(listener: () => void): { unsubscribe(): void } };
  fieldInfo: Partial<Record<string, { instance: unknown }>>;
  getFieldMeta(name: never): FieldMeta | undefined;
  setFieldMeta(name: never, update: never): void;
}

/** TanStack Form as the kit sees it. The messages go in each field's `onServer` slot. */
export function toLibrary(form: TanStackForm, toError: (message: string) => unknown): FormLibrary {
  const ownTexts = new WeakMap<object, string>();

  return {
    getNames: () => Object.keys(form.fieldInfo).filter((name) => form.fieldInfo[name]?.instance),
    getValues: () => form.state.values,

    getSubmits() {
      // A group of fields, such as a wizard's step, is submitted by itself.
      const parts = [form.state, ...Object.values(form.state.formGroupStateBase ?? {})];
      return {
        count: parts.reduce((sum, part) => sum + (part?.submissionAttempts ?? 0), 0),
        isSubmitting: parts.some((part) => part?.isSubmitting),
      };
    },

    subscribe(listener) {
      const subscription = form.store.subscribe(listener);
      return () => subscription.unsubscribe();
    },

    setMessages(name, messages) {
      const meta = form.getFieldMeta(name as never);
      const current = meta?.errorMap.onServer;
      const text = messages.join('\n');
      const ownText = current ? ownTexts.get(current) : '';
      if (!meta || ownText === undefined || ownText === text) return;

      const onServer = text ? messages.map(toError) : undefined;
      if (onServer) ownTexts.set(onServer, text);
      const update = (previous: FieldMeta): FieldMeta => ({
        ...previous,
        // Most inputs show errors only once touched, which a field that mounted late is not.
        isTouched: previous.isTouched || !!onServer,
        errorMap: { ...previous.errorMap, onServer },
      });
      form.setFieldMeta(name as never, update as never);
    },
  };
}
