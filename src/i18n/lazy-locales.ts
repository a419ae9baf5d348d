import { languageChain } from './language-tags';
import type { Locale } from './types';

// Spelled out so that every bundler makes one chunk per language.
const IMPORTS: Record<string, () => Promise<{ default: Locale }>> = {
  ar: () => import('../../locales/ar.json'),
  de: () => import('../../locales/de.json'),
  es: () => import('../../locales/es.json'),
  fr: () => import('../../locales/fr.json'),
  he: () => import('../../locales/he.json'),
  it: () => import('../../locales/it.json'),
  ja: () => import('../../locales/ja.json'),
  ko: () => import('../../locales/ko.json'),
  nl: () => import('../../locales/nl.json'),
  pl: () => import('../../locales/pl.json'),
  pt: () => import('../../locales/pt.json'),
  ru: () => import('../../locales/ru.json'),
  tr: () => import('../../locales/tr.json'),
  'zh-Hans': () => import('../../locales/zh-Hans.json'),
  'zh-Hant': () => import('../../locales/zh-Hant.json'),
};

/** The languages that have arrived. Replaced, never changed, so that React sees an arrival. */
export let loadedLocales: Record<string, Locale> = {};

/** The name of the kit's file for a language, unless that is English or the kit has none. */
export function lazyLocaleFor(language: string): string | undefined {
  return languageChain(language).find((tag) => Object.hasOwn(IMPORTS, tag));
}

export async function loadLocale(name: string): Promise<void> {
  const locale = await IMPORTS[name]?.();
  if (locale) loadedLocales = { ...loadedLocales, [name]: locale.default };
}
