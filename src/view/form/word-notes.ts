import type { Catalog } from '../../i18n/catalog';
import type { Text } from '../../i18n/text';
import { wordField } from '../../i18n/word-field';
import { MAX_LISTED, wordMoreIssues } from '../word-issues';
import type { Note } from './notes';

/** A field's messages in the reader's language. A long list ends with "and N more". */
export function wordNotes(catalog: Catalog, notes: readonly Note[] = []): Text[] {
  const listed = notes.slice(0, MAX_LISTED);
  const texts = listed.map(({ error, issue }) => wordField(catalog, error, issue));
  const more = wordMoreIssues(catalog, notes.length);
  return more ? [...texts, { text: more, lang: catalog.lang }] : texts;
}
