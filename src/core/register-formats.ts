import type { ErrorFormat } from './error/types';
import { shared } from './shared-state';

interface Registry {
  /** One list for each call that has not been undone. It is replaced, never changed. */
  lists: readonly (readonly ErrorFormat[])[];
}

const registry = shared<Registry>('formats', () => ({ lists: [] }));

/**
 * Makes formats apply wherever the kit reads an error: in components, toasts and Query's retries.
 * They are tried in the order of registration, after any that are given as an option.
 *
 * @returns A function that removes these formats again.
 *
 * @example
 * ```ts
 * import { registerFormats } from 'react-error-envelope/core';
 * import { stripeFormat } from 'react-error-envelope/formats';
 *
 * registerFormats([stripeFormat]);
 * ```
 */
export function registerFormats(formats: readonly ErrorFormat[]): () => void {
  const state = registry();
  const list = [formats].flat();
  state.lists = [...state.lists, list];
  return () => {
    state.lists = state.lists.filter((other) => other !== list);
  };
}

export function registeredFormats(): ErrorFormat[] {
  return registry().lists.flat();
}

/** A value that is another one after each change of the registered formats. */
export function formatsVersion(): object {
  return registry().lists;
}
