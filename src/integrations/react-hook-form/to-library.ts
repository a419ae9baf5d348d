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
  let isRecheckDue = false;

  // `setError` makes `isValid` false, which would lock a button that is disabled by it.
  function recheckValidity() {
    if (isRecheckDue) return;
    isRecheckDue = true;
    queueMicrotask(() => {
      isRecheckDue = false;
      void control._setValid();
    });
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

    setMessages(name, messages) {
      const path = control._names.array.has(name) ? `${name}.root` : name;
      const current: OwnError | undefined = form.getFieldState(path).error;
      const message = messages.join(' ');
      if (current ? current.source !== SOURCE || current.message === message : !message) return;
      if (!message) return form.clearErrors(path);

      const error = { type: 'server', message, types: { server: messages }, source: SOURCE };
      form.setError(path, error);
      recheckValidity();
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
