'use client';

import { wordDescription, wordTitle } from '../i18n/word-error';
import { useCatalog } from './contexts';
import { useShownError } from './use-shown-error';

/** An error in the reader's language. */
export interface ErrorText {
  title: string;
  description: string;
}

/**
 * Words an error for a component of your own, and counts as showing it. Both texts are empty where
 * there is nothing to show. `useErrorView` gives the rest of an alert too.
 *
 * @example
 * const { title, description } = useErrorText(query.error);
 */
export function useErrorText(error: unknown): ErrorText {
  const shown = useShownError(error);
  const catalog = useCatalog();
  return {
    title: shown ? wordTitle(catalog, shown).text : '',
    description: shown ? wordDescription(catalog, shown).text : '',
  };
}
