import type { FieldMessages, FormLibrary } from '../server-errors/form-library';
import { allowSubmit } from './allow-submit';
import { submitsOf, subscribe, subscribeToWrite } from './subscribe';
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

  function setMessages(fields: FieldMessages[]) {
    writeMessages(fields);
    if (fields.some(([, messages]) => messages.length > 0)) {
      allowSubmit(form, (error) => ownTexts.has(error as object));
    }
  }

  return {
    identity: form.baseStore,
    getNames: () => Object.keys(form.fieldInfo).filter((name) => form.fieldInfo[name]?.instance),
    getValues: () => form.state.values,
    getSubmits: () => submitsOf(form),
    subscribe: (listener) => subscribeToWrite(form, listener),
    subscribeToSubmits: (listener) => subscribe(form.baseStore, () => listener(submitsOf(form))),
    setMessages,
  };
}
