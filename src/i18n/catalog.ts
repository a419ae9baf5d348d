import type { i18n as I18n } from 'i18next';
import english from '../../locales/en.json';
import {
  canonicalTag,
  directionOf,
  ENGLISH,
  isSameLanguage,
  languageChain,
  writtenLanguage,
} from './language-tags';
import { LATIN_SERBIAN, withLatinSerbian } from './latin-serbian';
import { shorten } from './shorten';
import { readI18next } from './sources/app-i18next';
import { createTranslateReader } from './sources/app-translate';
import { readBundle, toBundles, type Bundle } from './sources/bundles';
import { NAMESPACES, type TextRequest } from './sources/request';
import type { Text, Values } from './text';
import type { AppTexts } from './types';

const BUILT_IN: Bundle = { language: ENGLISH, namespaces: { kit: english } };

export interface CatalogOptions extends AppTexts {
  language: string;
  serverLanguage?: string | undefined;
  appI18n?: I18n | undefined;
}

/** Every text available to one reader. */
export interface Catalog {
  /** The language of the kit's own texts: the reader's, or English where that is missing. */
  lang: string;
  /** What to give `Intl` for numbers and dates in those texts: `lang`, with the reader's region. */
  locale: string;
  dir: 'ltr' | 'rtl';
  /** The language of a server that names none. */
  serverLanguage: string | undefined;
  /** Whether the reader understands a language. */
  canRead: (language: string) => boolean;
  /** A text that the app gave: as a prop, through its i18next or through `translate`. */
  appText: (
    section: 'messages' | 'fieldMessages' | 'fieldNames' | 'labels',
    path: string[],
    values?: Values,
  ) => Text | undefined;
  /** A text of a locale file. English fills the gaps. */
  kitText: (path: string[], values?: Values) => Text | undefined;
}

export function createCatalog(options: CatalogOptions): Catalog {
  const { language, serverLanguage = ENGLISH } = options;
  const chain = languageChain(language);
  const locales = chain.includes(LATIN_SERBIAN)
    ? withLatinSerbian(options.locales)
    : options.locales;
  const bundles = toBundles({ ...options, locales });

  const kitBundles = [...chain, ENGLISH]
    .flatMap((tag) => bundles.get(tag) ?? [])
    .filter(hasKitTexts);
  const lang = kitBundles[0]?.language ?? ENGLISH;
  const locale = isSameLanguage(language, lang) ? chain[0]! : lang;
  const readable = new Set([language, lang].map(writtenLanguage));

  return {
    lang,
    locale,
    dir: directionOf(lang),
    serverLanguage: canonicalTag(serverLanguage),
    canRead: (other) => other === lang || readable.has(writtenLanguage(other)),
    appText: createAppReader(options, bundles, lang),
    kitText(path, values = {}) {
      const request = { namespace: NAMESPACES.locales, path, values };
      for (const bundle of [...kitBundles, BUILT_IN]) {
        const text = readBundle(bundle, request, bundle.language === lang ? locale : undefined);
        if (text) return toText(text, bundle.language);
      }
    },
  };
}

function createAppReader(
  { language, appI18n, translate }: CatalogOptions,
  bundles: Map<string, Bundle>,
  kitLanguage: string,
): Catalog['appText'] {
  const chain = languageChain(language);
  // An app's i18next may know the language under a tag that is not standard, such as `pt_BR`.
  const readersTags = new Set([language, ...chain]);
  const readTranslated = translate && createTranslateReader(translate);

  function inLanguage(tags: Iterable<string>, request: TextRequest) {
    for (const tag of tags) {
      const bundle = bundles.get(tag);
      const ofProp = bundle && readBundle(bundle, request);
      const text = ofProp ?? (appI18n && readI18next(appI18n, tag, request));
      if (text) return toText(text, canonicalTag(tag));
    }
  }

  function translated(request: TextRequest) {
    const text = readTranslated?.(request);
    return text ? toText(text, chain[0]) : undefined;
  }

  return (section, path, values = {}) => {
    const request = { namespace: NAMESPACES[section], path, values };
    return (
      inLanguage(readersTags, request) ??
      translated(request) ??
      // The app's English counts only where the kit is reduced to English too.
      inLanguage([kitLanguage], request)
    );
  };
}

// A build that leaves a language out puts an empty one in its place.
function hasKitTexts({ namespaces }: Bundle): boolean {
  return Object.keys(namespaces.kit ?? {}).length > 0;
}

function toText(text: string, lang: string | undefined): Text {
  return { text: shorten(text), lang };
}
