import { languageChain } from './language-tags';
import type { Locale } from './types';

type LocaleModule = { default: Locale };

// Spelled out so that every bundler makes one chunk per language.
const IMPORTS: Record<string, () => Promise<LocaleModule>> = {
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

/** The file to load for a language: none for English, an unknown one or one that was handed over. */
export function lazyLocaleFor(language: string, handedOver: object = {}): string | undefined {
  const present = Object.keys(handedOver).map((tag) => languageChain(tag)[0]);
  const best = languageChain(language).find(
    (tag) => present.includes(tag) || Object.hasOwn(IMPORTS, tag),
  );
  return present.includes(best) ? undefined : best;
}

export async function loadLocale(name: string): Promise<void> {
  const locale = await IMPORTS[name]!().catch(importAfresh);
  loadedLocales = { ...loadedLocales, [name]: locale.default };
}

// Older Chromium remembers a failed import until the page reloads. Its error names the address, and
// a fragment makes that a new one.
function importAfresh(failure: unknown) {
  const address = /imported module: (\S+)/.exec(String(failure))?.[1];
  if (!address) throw failure;
  const fresh = `${address}#${Date.now()}`;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ fresh) as Promise<LocaleModule>;
}
