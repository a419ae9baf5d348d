import type { FieldError, UseFormReturn } from 'react-hook-form';
import type { FormLibrary } from '../server-errors/form-library';

export type FormMember =
  'control' | 'subscribe' | 'getValues' | 'getFieldState' | 'setError' | 'clearErrors';

// An app may use the type `server` itself, so the type cannot tell whose an error is.
const SOURCE = 'react-error-envelope';

const WATCHED = { values: true, errors: true, isSubmitting: true };

type OwnError = FieldError & { source?: string };

interface FieldTree {
  _f?: { mount?: boolean };
}

/** React Hook Form as the kit sees it. What has no public API is read from `control`. */
export function toLibrary(form: Pick<UseFormReturn, FormMember>): FormLibrary {
  const { control } = form;

  /** Returns whether it set an error. */
  function setMessagesAt(name: string, messages: string[]): boolean {
    const path = control._names.array.has(name) ? `${name}.root` : name;
    const current: OwnError | undefined = form.getFieldState(path).error;
    const message = messages.join(' ');
    if (current ? current.source !== SOURCE || current.message === message : !message) return false;

    const error = { type: 'server', message, types: { server: messages }, source: SOURCE };
    if (message) form.setError(path, error);
    else form.clearErrors(path);
    return !!message;
  }

  return {
    // A list comes after its rows: the other way round, its errors would not be an array.
    getNames: () => [...new Set([...mountedNames(control._fields), ...control._names.array])],
    getValues: () => form.getValues(),
    getSubmits: () => ({
      count: control._formState.submitCount,
      isSubmitting: control._formState.isSubmitting,
    }),
    subscribe: (callback) => form.subscribe({ formState: WATCHED, callback }),

    setMessages(fields) {
      const wereSet = fields.map(([name, messages]) => setMessagesAt(name, messages));
      // `setError` makes `isValid` false, which would lock a button that is disabled by it.
      if (wereSet.includes(true)) void control._setValid();
    },
  };
}

function mountedNames(tree: object, prefix = ''): string[] {
  return Object.entries(tree).flatMap(([key, node]: [string, FieldTree | undefined]) => {
    if (key === '_f' || !node || typeof node !== 'object') return [];
    const below = mountedNames(node, `${prefix}${key}.`);
    return node._f?.mount ? [...below, prefix + key] : below;
  });
}
