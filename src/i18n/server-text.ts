import type { ApiError } from '../core/error/api-error';
import type { Catalog } from './catalog';
import { languageChain } from './language-tags';
import type { Text } from './text';
import { shorten } from './shorten';

/** A sentence that came with an error, in the language of its response. It is never a template. */
export function serverText(catalog: Catalog, error: ApiError, text: string): Text {
  const [declared] = error.serverLanguage ? languageChain(error.serverLanguage.split(',')[0]!) : [];
  return { text: shorten(text), lang: declared ?? catalog.serverLanguage };
}

/** The text, if the reader understands its language. */
export function ifReadable(catalog: Catalog, text: Text | undefined): Text | undefined {
  return text?.lang && catalog.canRead(text.lang) ? text : undefined;
}
