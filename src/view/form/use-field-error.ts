'use client';

import { useCallback, useContext, useId, useSyncExternalStore } from 'react';
import { toDottedPath } from '../../core/error/field-path';
import { useCatalog } from '../../provider/contexts';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { storeContext } from './contexts';
import { NO_FIELD } from './notes';
import { wordNotes } from './word-notes';

/** What `useFieldError` returns. */
export interface FieldErrorState {
  /** The field's messages in the reader's language. Past 50, the last is "and N more". */
  messages: string[];
  invalid: boolean;
  /** For the input. They hold no `id`, `ref` or handler, so the input's own stay. */
  inputProps: { name: string; 'aria-invalid'?: true; 'aria-describedby'?: string };
  /** For the element that shows the messages. */
  errorProps: { id: string };
  /** Drops the messages. Needed only for an input that fires no `input` or `change` event. */
  clear: () => void;
}

/**
 * The server's messages for one field, with the props that tie them to an input of your own.
 *
 * @example
 * const { messages, invalid, inputProps, errorProps } = useFieldError('email');
 * return (
 *   <>
 *     <input aria-label="Email" {...inputProps} />
 *     {invalid && <p {...errorProps}>{messages.join(' ')}</p>}
 *   </>
 * );
 */
export function useFieldError(name: string): FieldErrorState {
  return useField(name).state;
}

/** Makes a field known to its form, and renders again only when its own messages change. */
export function useField(name: string) {
  const store = useContext(storeContext());
  const field = toDottedPath(name);
  const owner = useId();
  useClientLayoutEffect(() => store.fields.add(owner, field), [store, owner, field]);

  const placed = useSyncExternalStore(
    store.subscribe,
    () => store.getState().places.get(field),
    () => store.guessNotes(field),
  );
  const notes = field === NO_FIELD ? undefined : placed;
  const texts = wordNotes(useCatalog(), notes);
  const id = store.errorIdOf(field);

  const state: FieldErrorState = {
    messages: texts.map(({ text }) => text),
    invalid: notes !== undefined,
    inputProps: notes ? { name, 'aria-invalid': true, 'aria-describedby': id } : { name },
    errorProps: { id },
    clear: useCallback(() => store.clear(field), [store, field]),
  };
  return { state, texts, error: notes?.[0]?.error, page: store.page };
}
