import type { ApiError } from '../core/error/api-error';
import type { FieldIssue } from '../core/error/types';
import { isAnyField, wordsOf } from '../core/meaning/rules/field-words';
import type { Catalog } from './catalog';
import type { Text } from './text';
import { wordField } from './word-field';
import { wordPath } from './word-field-path';

/**
 * What to call a field outside a form. A message about the whole form has no name, and nor has one
 * whose text already names its field.
 */
export function wordFieldName(
  catalog: Catalog,
  error: ApiError,
  issue: FieldIssue,
): Text | undefined {
  const { path } = issue;
  if (!path) {
    return undefined;
  }
  const name = wordPath(catalog, error, path);
  return mentions(wordField(catalog, error, issue).text, name.text) ? undefined : name;
}

/** "Check this value" does not name a field that is called `value`. */
function mentions(sentence: string, name: string): boolean {
  const spaced = (text: string) => ` ${wordsOf(text).join(' ')} `;
  return !isAnyField(name) && spaced(sentence).includes(spaced(name));
}
