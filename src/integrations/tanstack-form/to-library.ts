import type { FieldMessages, FormLibrary, Submits } from '../server-errors/form-library';
import { allowSubmit } from './allow-submit';
import type { BaseState, FieldMeta, TanStackForm } from './tanstack-form';

/** TanStack Form as the kit sees it. The messages go in each field's `onServer` slot. */
export function toLibrary(form: TanStackForm, toError: (message: string) => unknown): FormLibrary {
  const ownTexts = new WeakMap<object, string>();

  /** The field's new state, or nothing where it is right already or has an error of the app's. */
  function withMessages(meta: FieldMeta | undefined, messages: string[]): FieldMeta | undefined {
    const current = meta?.errorMap?.onServer;
    const text = messages.join('\n');
    const ownText = current ? ownTexts.get(current) : '';
    const isTheApps = ownText === undefined;
    if (!meta || isTheApps || ownText === text) {
      return undefined;
    }

    const onServer = text ? messages.map(toError) : undefined;
    if (onServer) {
      ownTexts.set(onServer, text);
    }
    // Most inputs show errors only once touched, which a field that mounted late is not.
    const isTouched = meta.isTouched || onServer !== undefined;
    return { ...meta, isTouched, errorMap: { ...meta.errorMap, onServer } };
  }

  // One change of state for all: after each `setFieldMeta`, the form looks at every field.
  function writeMessages(fields: FieldMessages[]) {
    const { fieldMetaBase } = form.baseStore.state;
    const changed = fields.flatMap(([name, messages]) => {
      const meta = withMessages(fieldMetaBase[name], messages);
      return meta ? [[name, meta] as const] : [];
    });
    if (changed.length === 0) {
      return;
    }

    const update = (state: BaseState): BaseState => ({
      ...state,
      fieldMetaBase: { ...state.fieldMetaBase, ...Object.fromEntries(changed) },
    });
    form.baseStore.setState(update as never);
  }

  function getSubmits(): Submits {
    // A group of fields, such as a wizard's step, is submitted by itself.
    const parts = [form.state, ...Object.values(form.state.formGroupStateBase ?? {})];
    return {
      count: parts.reduce((sum, part) => sum + (part?.submissionAttempts ?? 0), 0),
      isSubmitting: parts.some((part) => part?.isSubmitting),
    };
  }

  function subscribe(listener: () => void) {
    const subscription = form.store.subscribe(listener);
    return typeof subscription === 'function' ? subscription : () => subscription.unsubscribe();
  }

  return {
    identity: form.baseStore,
    getNames: () => Object.keys(form.fieldInfo).filter((name) => form.fieldInfo[name]?.instance),
    getValues: () => form.state.values,
    getSubmits,
    subscribe,
    subscribeToSubmits: (listener) => subscribe(() => listener(getSubmits())),

    setMessages(fields) {
      writeMessages(fields);
      allowSubmit(form, (error) => ownTexts.has(error as object));
    },
  };
}
