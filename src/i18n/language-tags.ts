import { attempt } from '../core/guards';

export const ENGLISH = 'en';

/** Norwegian goes by three codes. Its readers all read Bokmål, which is `nb` or just `no`. */
const NORWEGIAN = new Set(['no', 'nb', 'nn']);

/** Plain `pt` is Brazil's Portuguese. Everywhere else it is written as in Portugal. */
const BRAZIL = 'BR';

const RIGHT_TO_LEFT_SCRIPTS = new Set(['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa']);

function parseTag(tag: string): Intl.Locale | undefined {
  return attempt(() => new Intl.Locale(tag.trim().replaceAll('_', '-')));
}

const scriptOf = (locale: Intl.Locale) => locale.maximize().script ?? 'Latn';

/** A tag in its standard spelling: `zh_tw` gives `zh-TW`. A malformed one gives `undefined`. */
export function canonicalTag(tag: string): string | undefined {
  return parseTag(tag)?.baseName;
}

/**
 * The tags that can serve a reader, best first: as asked, with its script, and bare. So `zh_tw`
 * gives `zh-TW`, `zh-Hant`, `zh`. A malformed tag gives none.
 */
export function languageChain(tag: string): string[] {
  const locale = parseTag(tag);
  if (!locale) return [];
  const { baseName, language, region = BRAZIL } = locale;
  const general = [`${language}-${scriptOf(locale)}`, language];

  if (NORWEGIAN.has(language)) return [baseName, ...general, 'nb', 'no'];
  if (language === 'pt' && region !== BRAZIL) return [baseName, 'pt-PT', ...general];
  return [baseName, ...general];
}

/** A tag's language and script, which is what its readers have in common: `sr-Cyrl`, `de-Latn`. */
export function writtenLanguage(tag: string): string | undefined {
  const locale = parseTag(tag);
  if (!locale) return undefined;
  const language = NORWEGIAN.has(locale.language) ? 'nb' : locale.language;
  return `${language}-${scriptOf(locale)}`;
}

/** Whether a reader of one tag can read the other: the same language in the same script. */
export function isSameLanguage(one: string, other: string): boolean {
  return writtenLanguage(one) === writtenLanguage(other);
}

export function directionOf(tag: string): 'ltr' | 'rtl' {
  const locale = parseTag(tag);
  return locale && RIGHT_TO_LEFT_SCRIPTS.has(scriptOf(locale)) ? 'rtl' : 'ltr';
}
