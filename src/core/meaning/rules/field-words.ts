import type { Measure } from './types';

const setOf = (words: string) => new Set(words.split(' '));

/** Words that stand for any field. */
const ANY_FIELD = /* @__PURE__ */ setOf(
  'the this that a an your provided given submitted selected entered uploaded field value input ' +
    'property attribute parameter param key path body data instance string text number integer array list ' +
    'collection selection date datetime file',
);

/** Words that a label and a path may differ by: "Phone number" for `phone`, "Team" for `team_id`. */
const LABEL_EXTRAS = /* @__PURE__ */ setOf('address number name code id of confirmation');

/** Plural names that hold text all the same. */
const PLURAL_TEXTS = /* @__PURE__ */ setOf(
  'notes comments details remarks instructions directions requirements contents initials alias',
);

const CONFIRMING = /^(confirm(ation|ed)?|repeat(ed)?|retype|verify|again)$/;

/** "E-mail", an acronym, a word up to the next hump, a lone letter or a number. */
const WORD = /\b[Ee]-[Mm]ail|\p{Lu}{2,}s?(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{L}|\d+/gu;

/** The words of a name or a sentence in lower case: `billing.zipCode` is billing, zip, code. */
export function wordsOf(text: string): string[] {
  return text.match(WORD)?.map((word) => word.toLowerCase().replace('-', '')) ?? [];
}

const singular = (word: string) => (word.endsWith('s') ? word.slice(0, -1) : word);

/** The words of the last part of a path that is no index. */
function ownWordsOf(path: string): string[] {
  const names = path.split('.').filter((segment) => !/^\d+$/.test(segment));
  return wordsOf(names.at(-1) ?? '');
}

const isTelling = (word: string) =>
  !LABEL_EXTRAS.has(word) && !CONFIRMING.test(word) && !/^\d/.test(word);

/** Whether a phrase is only "this field", "the value" or the like. */
export function isAnyField(phrase: string): boolean {
  return wordsOf(phrase).every((word) => ANY_FIELD.has(word));
}

/** Whether a phrase names the field and says nothing more. "Work email" is more than `email`. */
export function isNameOf(phrase: string, path: string): boolean {
  const words = wordsOf(phrase);
  const ownWords = ownWordsOf(path);
  if (ownWords.length && words.join('') === ownWords.join('')) {
    return true;
  }
  const telling = ownWords.filter(isTelling);
  const head = telling.at(-1) ?? ownWords.at(-1);
  if (!head || !words.map(singular).includes(singular(head))) {
    return false;
  }
  const pathWords = new Set(wordsOf(path).map(singular));
  return words.every(
    (word) => pathWords.has(singular(word)) || ANY_FIELD.has(word) || LABEL_EXTRAS.has(word),
  );
}

/** Whether a phrase names the field's twin: "Password" for `password_confirmation`, or the reverse. */
export function isTwinOf(phrase: string, path: string): boolean {
  if (!/^[\w '"]+$/.test(phrase)) {
    return false;
  }
  const rest = wordsOf(phrase).filter((word) => !CONFIRMING.test(word) && !ANY_FIELD.has(word));
  const isRepeat = ownWordsOf(path).some((word) => CONFIRMING.test(word));
  return rest.length <= (isRepeat ? 1 : 0) || isNameOf(rest.join(' '), path);
}

/** What a field's name suggests that it holds: `tags` a list, `startsAt` a date. */
export function measureOfName(path: string): Measure | undefined {
  const last = wordsOf(path).at(-1) ?? '';
  if (['at', 'on', 'date'].includes(last)) {
    return 'date';
  }
  const isPlural = /[^su]s$/.test(last) && !last.endsWith('sis');
  return isPlural && !PLURAL_TEXTS.has(last) ? 'items' : undefined;
}
