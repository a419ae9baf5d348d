import { canonicalTag, isSameLanguage, languageChain } from './language-tags';
import { LATIN_SERBIAN } from './latin-serbian';
import { LOCALE_IMPORTS } from './locale-imports';
import type { Locale } from './types';

/** The languages that have arrived. Replaced, never changed, so that React sees an arrival. */
export let loadedLocales: Record<string, Locale> = {};

/** The file to load for a language: none for English, an unknown one or one that was handed over. */
export function lazyLocaleFor(language: string, handedOver: object = {}): string | undefined {
  const chain = languageChain(language);
  const usable = chain.includes(LATIN_SERBIAN)
    ? chain
    : chain.filter((tag) => isSameLanguage(tag, language));

  const present = Object.keys(handedOver).map(canonicalTag);
  if (usable.some((tag) => present.includes(tag))) return undefined;
  return usable.find((tag) => Object.hasOwn(LOCALE_IMPORTS, tag));
}

export async function loadLocale(name: string): Promise<void> {
  const locale = await LOCALE_IMPORTS[name]!().catch(importAfresh);
  loadedLocales = { ...loadedLocales, [name]: locale.default };
}

// Older Chromium remembers a failed import until the page reloads. Its error names the address, and
// a fragment makes that a new one.
function importAfresh(failure: unknown): Promise<{ default: Locale }> {
  const address = /imported module: (\S+)/.exec(String(failure))?.[1];
  if (!address) throw failure;
  const fresh = `${address}#${Date.now()}`;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ fresh) as Promise<{ default: Locale }>;
}
