import type { Submits } from '../server-errors/form-library';
import type { Subscribable, TanStackForm } from './tanstack-form';

export function submitsOf({ baseStore: { state } }: TanStackForm): Submits {
  // A group of fields, such as a wizard's step, is submitted by itself.
  const parts = [state, ...Object.values(state.formGroupStateBase ?? {})];
  return {
    count: parts.reduce((sum, part) => sum + (part?.submissionAttempts ?? 0), 0),
    isSubmitting: parts.some((part) => part?.isSubmitting),
  };
}

export function subscribe(store: Subscribable, listener: () => void): () => void {
  const subscription = store.subscribe(listener);
  return typeof subscription === 'function' ? subscription : () => subscription.unsubscribe();
}

/** Calls a listener after each change of the form, at a moment when it may change the form too. */
export function subscribeToWrite(form: TanStackForm, listener: () => void): () => void {
  const hasOlderStore = 'listeners' in form.store;
  return hasOlderStore ? subscribeToOlderStore(form, listener) : subscribe(form.store, listener);
}

/**
 * Before TanStack Store 0.9, what a listener writes is not derived, or hides the change that it
 * answers. So this one waits, except at the start of a submit, which the kit's errors would stop.
 */
function subscribeToOlderStore(form: TanStackForm, listener: () => void): () => void {
  let lastCount = submitsOf(form).count;
  let isPending = false;

  function callListener() {
    isPending = true;
    try {
      listener();
    } finally {
      isPending = false;
    }
  }

  return subscribe(form.baseStore, () => {
    const { count } = submitsOf(form);
    const isNewAttempt = count > lastCount;
    lastCount = count;
    if (isNewAttempt) {
      callListener();
    } else if (!isPending) {
      isPending = true;
      queueMicrotask(callListener);
    }
  });
}
