import type { Catalog } from '../../i18n/catalog';
import type { Text } from '../../i18n/text';
import { wordField } from '../../i18n/word-field';
import { wordLabel } from '../../i18n/word-label';
import { MAX_LISTED } from '../message/capped-list';
import type { Note } from './notes';

/** A field's messages in the reader's language. A long list ends with "and N more". */
export function wordNotes(catalog: Catalog, notes: Note[] = []): Text[] {
  const count = notes.length - MAX_LISTED;
  const texts = notes
    .slice(0, MAX_LISTED)
    .map(({ error, issue }) => wordField(catalog, error, issue));
  if (count > 0) texts.push({ text: wordLabel(catalog, 'andMore', { count }), lang: catalog.lang });
  return texts;
}
