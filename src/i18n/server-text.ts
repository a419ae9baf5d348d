import type { ApiError } from '../core/error/api-error';
import type { Catalog } from './catalog';
import { languageChain } from './language-tags';
import { shorten } from './shorten';
import type { Text } from './text';

/** The first language that a response's `Content-Language` lists. */
function declaredLanguage({ serverLanguage }: ApiError): string | undefined {
  const first = serverLanguage?.split(',')[0];
  return first ? languageChain(first)[0] : undefined;
}

/** A sentence that came with an error, in the language of its response. It is never a template. */
export function serverText(catalog: Catalog, error: ApiError, text: string): Text {
  return { text: shorten(text), lang: declaredLanguage(error) ?? catalog.serverLanguage };
}

/** The text, if the reader understands its language. */
export function ifReadable(catalog: Catalog, text: Text | undefined): Text | undefined {
  return text?.lang && catalog.canRead(text.lang) ? text : undefined;
}
