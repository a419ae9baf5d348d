// Written by scripts/list-locales.mjs from the files in locales/.
import type { Locale } from './types';

/** Spelled out, so that every bundler makes one chunk for each language. */
export const LOCALE_IMPORTS: Record<string, () => Promise<{ default: Locale }>> = {
  ar: () => import('../../locales/ar.json'),
  da: () => import('../../locales/da.json'),
  de: () => import('../../locales/de.json'),
  es: () => import('../../locales/es.json'),
  fi: () => import('../../locales/fi.json'),
  fr: () => import('../../locales/fr.json'),
  he: () => import('../../locales/he.json'),
  it: () => import('../../locales/it.json'),
  ja: () => import('../../locales/ja.json'),
  ko: () => import('../../locales/ko.json'),
  nb: () => import('../../locales/nb.json'),
  nl: () => import('../../locales/nl.json'),
  pl: () => import('../../locales/pl.json'),
  pt: () => import('../../locales/pt.json'),
  ru: () => import('../../locales/ru.json'),
  sv: () => import('../../locales/sv.json'),
  tr: () => import('../../locales/tr.json'),
  'zh-Hans': () => import('../../locales/zh-Hans.json'),
  'zh-Hant': () => import('../../locales/zh-Hant.json'),
};
