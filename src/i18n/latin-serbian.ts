import { attempt } from '../core/guards';
import type { Locale } from './types';

/** Serbian is written in two alphabets that match letter for letter, so one file serves both. */
export const LATIN_SERBIAN = 'sr-Latn';

const CYRILLIC = 'абвгдђежзијклљмнњопрстћуфхцчџш';
const LATIN = 'a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š';

/** The languages, and `sr-Latn` beside `sr`. */
export function withLatinSerbian(locales: Record<string, Locale> = {}): Record<string, Locale> {
  const inLatin = attempt(() => JSON.parse(toLatin(JSON.stringify(locales.sr))) as Locale);
  return inLatin ? { [LATIN_SERBIAN]: inLatin, ...locales } : locales;
}

function toLatin(text: string): string {
  const letters = LATIN.split(' ');
  return text.replace(/\p{sc=Cyrillic}/gu, (letter) => {
    const small = letter.toLowerCase();
    const latin = letters[CYRILLIC.indexOf(small)] ?? small;
    return letter === small ? latin : latin.charAt(0).toUpperCase() + latin.slice(1);
  });
}
