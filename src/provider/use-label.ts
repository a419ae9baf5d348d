'use client';

import type { Values } from '../i18n/text';
import type { LabelKey } from '../i18n/types';
import { wordLabel } from '../i18n/word-label';
import { useCatalog } from './contexts';

/** Returns a function that gives one of the kit's own words in the reader's language. */
export function useLabel(): (key: LabelKey, values?: Values) => string {
  const catalog = useCatalog();
  return (key, values) => wordLabel(catalog, key, values);
}
