export const ENGLISH = 'en';

/**
 * The tags that can serve a reader, best first: as asked, with its script, and bare. So `zh_tw`
 * gives `zh-TW`, `zh-Hant`, `zh`. A malformed tag gives none.
 */
export function languageChain(tag: string): string[] {
  try {
    const locale = new Intl.Locale(tag.trim().replaceAll('_', '-'));
    const { language } = locale;
    return [locale.baseName, `${language}-${locale.maximize().script ?? 'Latn'}`, language];
  } catch {
    return [];
  }
}

/** Whether a reader of one tag can read the other: the same language in the same script. */
export function isSameLanguage(one: string, other: string): boolean {
  return languageChain(one)[1] === languageChain(other)[1];
}
