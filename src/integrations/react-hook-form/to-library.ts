import type { FieldError, UseFormReturn } from 'react-hook-form';
import type { FormLibrary, Submits } from '../server-errors/form-library';

export type FormMember = 'control' | 'getValues' | 'getFieldState' | 'setError' | 'clearErrors';

// An app may use the type `server` itself, so the type cannot tell whose an error is.
const SOURCE = 'react-error-envelope';

const WATCHED = { values: true, errors: true, isSubmitting: true };

type OwnError = FieldError & { source?: string };

interface FieldTree {
  _f?: { mount?: boolean };
}

interface StateChange {
  submitCount?: number | undefined;
  isSubmitting?: boolean | undefined;
}

interface Subject {
  next(change: object): void;
  subscribe(observer: { next(change: StateChange): void }): { unsubscribe(): void };
}

/** The members of `control` that differ between versions of React Hook Form 7. */
interface VersionedControl {
  _subjects: { state: Subject; values?: Subject; watch?: Subject };
  _setValid?: () => unknown;
  _updateValid?: () => unknown;
}

type Form = Pick<UseFormReturn, FormMember> & Partial<Pick<UseFormReturn, 'subscribe'>>;

/** React Hook Form as the kit sees it. What has no public API is read from `control`. */
export function toLibrary(form: Form): FormLibrary {
  const { control } = form;
  const versioned = control as unknown as VersionedControl;
  // `control` may hear of a change after the kit, and in older versions keeps only what it renders.
  let heard: StateChange = {};

  /** Returns whether it set an error. */
  function setMessagesAt(name: string, messages: string[]): boolean {
    const path = control._names.array.has(name) ? `${name}.root` : name;
    const current: OwnError | undefined = form.getFieldState(path).error;
    const message = messages.join(' ');
    if (current && current.source !== SOURCE) {
      return false;
    }
    if (message === (current?.message ?? '')) {
      return false;
    }
    if (!message) {
      form.clearErrors(path);
      return false;
    }
    const error = { type: 'server', message, types: { server: messages }, source: SOURCE };
    form.setError(path, error);
    return true;
  }

  function getSubmits(): Submits {
    return {
      count: heard.submitCount ?? control._formState.submitCount,
      isSubmitting: heard.isSubmitting ?? control._formState.isSubmitting,
    };
  }

  // `form.subscribe` would mark the form as mounted, which skips its first check of `isValid`.
  function subscribeToSubmits(listener: (submits: Submits) => void) {
    const stop = listenTo([versioned._subjects.state], (change) => {
      heard = {
        submitCount: change.submitCount ?? heard.submitCount,
        isSubmitting: change.isSubmitting ?? heard.isSubmitting,
      };
      listener(getSubmits());
    });
    return () => {
      stop();
      heard = {};
    };
  }

  return {
    identity: versioned._subjects,
    // A list comes after its rows: the other way round, its errors would not be an array.
    getNames: () => [...new Set([...mountedNames(control._fields), ...control._names.array])],
    getValues: () => form.getValues(),
    getSubmits,
    subscribeToSubmits,

    subscribe(listener) {
      if (form.subscribe) {
        return form.subscribe({ formState: WATCHED, callback: listener });
      }
      const { state, values, watch } = versioned._subjects;
      // A `useForm` further up starts to listen only after this, and has missed the first errors.
      queueMicrotask(() => state.next({ errors: control._formState.errors }));
      return listenTo([state, values, watch], listener);
    },

    setMessages(fields) {
      const wereSet = fields.map(([name, messages]) => setMessagesAt(name, messages));
      // `setError` makes `isValid` false, which would lock a button that is disabled by it.
      if (wereSet.includes(true)) {
        const checkValidity = versioned._setValid ?? versioned._updateValid;
        checkValidity?.();
      }
    },
  };
}

function listenTo(subjects: (Subject | undefined)[], next: (change: StateChange) => void) {
  const subscriptions = subjects.map((subject) => subject?.subscribe({ next }));
  return () => subscriptions.forEach((subscription) => subscription?.unsubscribe());
}

function mountedNames(tree: object, prefix = ''): string[] {
  return Object.entries(tree).flatMap(([key, node]: [string, FieldTree | undefined]) => {
    if (key === '_f' || !node || typeof node !== 'object') {
      return [];
    }
    const below = mountedNames(node, `${prefix}${key}.`);
    return node._f?.mount ? [...below, prefix + key] : below;
  });
}
