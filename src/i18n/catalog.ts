import { createInstance, type i18n as I18n, type Resource } from 'i18next';
import english from '../../locales/en.json';
import { ENGLISH, isSameLanguage, languageChain } from './language-tags';
import { lookUp } from './look-up';
import type { Text, Values } from './text';
import type { AppTexts } from './types';

/** The i18next namespace of each kind of text. All but `kit` are read from the app's instance too. */
const NAMESPACES = {
  messages: 'errors',
  fieldMessages: 'fieldErrors',
  fieldNames: 'fieldNames',
  labels: 'errorLabels',
  locales: 'kit',
};

// The built-in texts fill every gap, so they live under a tag that an app's English cannot replace.
const BUILT_IN = 'en-x-kit';

export interface CatalogOptions extends AppTexts {
  language: string;
  serverLanguage?: string | undefined;
  appI18n?: I18n | undefined;
}

/** Every text available to one reader. */
export interface Catalog {
  /** The language of the kit's own texts: the reader's, or English where that is missing. */
  lang: string;
  dir: 'ltr' | 'rtl';
  /** The language of a server that names none. */
  serverLanguage: string | undefined;
  /** Whether the reader understands a language. */
  canRead: (language: string) => boolean;
  /** A text that the app gave, as a prop or through its i18next. */
  appText: (
    section: 'messages' | 'fieldMessages' | 'fieldNames' | 'labels',
    path: string[],
    values?: Values,
  ) => Text | undefined;
  /** A text of a locale file. English fills the gaps. */
  kitText: (path: string[], values?: Values) => Text | undefined;
}

export function createCatalog(options: CatalogOptions): Catalog {
  const { language, serverLanguage = ENGLISH, appI18n } = options;
  const resources = toResources(options);
  const chain = languageChain(language);
  const kitLanguages = [...chain, ENGLISH, BUILT_IN];
  const lang = chain.find((tag) => resources[tag]?.kit) ?? ENGLISH;
  // The app's English counts only where the kit is reduced to English too.
  const appLanguages = [language, ...chain, lang];

  // An instance of our own, so that the app's stays untouched and requests on a server never mix.
  const ownI18n = createInstance();
  // With `ignoreJSONStructure`, early versions of i18next take a value of 0 for an absent one.
  void ownI18n.init({ resources, lng: lang, keySeparator: false, ignoreJSONStructure: false });

  function find(languages: string[], ns: string, path: string[], values?: Values) {
    for (const tag of languages) {
      const text =
        lookUp(ownI18n, tag, ns, path, values) ??
        (appI18n && ns !== 'kit' && lookUp(appI18n, tag, ns, path, values));
      if (text) return { text, lang: tag === BUILT_IN ? ENGLISH : tag.replace('_', '-') };
    }
  }

  return {
    lang,
    dir: ownI18n.dir(lang),
    serverLanguage: languageChain(serverLanguage)[0],
    canRead: (other) => [language, lang].some((tag) => isSameLanguage(tag, other)),
    appText: (section, path, values) => find(appLanguages, NAMESPACES[section], path, values),
    kitText: (path, values) => find(kitLanguages, 'kit', path, values),
  };
}

function toResources(texts: AppTexts): Resource {
  const resources: Resource = { [BUILT_IN]: { kit: english } };
  for (const [section, ns] of Object.entries(NAMESPACES)) {
    for (const [language, bundle] of Object.entries(texts[section as keyof AppTexts] ?? {})) {
      const [tag = language] = languageChain(language);
      resources[tag] = { ...resources[tag], [ns]: bundle as object };
    }
  }
  return resources;
}
