import type { ApiError } from '../../core/error/api-error';
import { createRenamer, type FieldMap } from '../../core/match-field';
import { wordsOf, wordsOfField } from './name-words';

// A longer sentence says many things, and any of them may be a field's name.
const MAX_SENTENCE_LENGTH = 300;
const CLAUSE_END = /[.!;,]\s/;
const SAYS_TAKEN = /already|exists|taken|in use|unique|duplicate|available/i;

/** Parts of a sentence that may hold a field's name by chance. */
const NOT_NAMES: readonly { name: string; pattern: RegExp }[] = [
  { name: 'an address that was typed', pattern: /[^\s@]{1,64}@\S+|https?:\S+/g },
  { name: 'the place where it exists', pattern: /\b(?:in|within) (?:this|that|the|your) \w+/gi },
  { name: 'the other holder', pattern: /\b(?:another|a different|an existing) \w+/gi },
  { name: 'stock words', pattern: /\b(?:duplicate key(?: value)?|(?:this|the|that) value)\b/gi },
];
/** A quoted text, and the word before it that would make it a field's name and not a value. */
const QUOTED =
  /(^|\b(?:field|column|attribute|property|with|the) )?["'`“„«]([^"'`“”«»]{1,100})["'`“”»]/gi;

/** A field, and one way to call it. */
interface Alias {
  field: string;
  words: string[];
}

/** The form's fields that an `already_exists` names: by its column, its sentence or its code. */
export function findTakenField(
  error: ApiError,
  names: string[],
  fieldMap: FieldMap | undefined,
): string[] {
  const aliases = toAliases(names, fieldMap);
  const column = error.details?.['column'];
  if (typeof column === 'string') {
    return findColumns(column, aliases);
  }
  const texts = [toSubject(error.serverMessage ?? ''), error.code];
  return [...new Set(texts.flatMap((text) => findNamed(wordsOf(text), aliases)))];
}

function toAliases(names: string[], fieldMap: FieldMap = {}): Alias[] {
  const rename = createRenamer(fieldMap);
  const mapped = Object.keys(fieldMap).map((path) => ({ path, field: rename(path) }));
  return [
    ...names.map((name) => ({ path: name, field: name })),
    ...mapped.filter(({ field }) => names.includes(field)),
  ]
    .map(({ path, field }) => ({ field, words: wordsOfField(path) }))
    .filter(({ words }) => words.length > 0 && !words.includes('password'));
}

/** A column counts only whole, since `company_name` is not the field `name`. */
function findColumns(columns: string, aliases: Alias[]): string[] {
  const wanted = columns.split(',').map((column) => wordsOf(column).join(''));
  const found = aliases.filter(({ words }) => wanted.includes(words.join('')));
  return [...new Set(found.map(({ field }) => field))];
}

/** The clause that says what exists, without the advice that follows or the values it quotes. */
function toSubject(sentence: string): string {
  if (sentence.length > MAX_SENTENCE_LENGTH) {
    return '';
  }
  const clauses = sentence.split(CLAUSE_END);
  const end = Math.max(
    0,
    clauses.findIndex((clause) => SAYS_TAKEN.test(clause)),
  );
  const subject = clauses
    .slice(0, end + 1)
    .join(' ')
    .replace(QUOTED, (whole, lead: string | undefined) => (lead === undefined ? ' ' : whole));
  return NOT_NAMES.reduce((text, { pattern }) => text.replace(pattern, ' '), subject);
}

/** A name inside a longer one does not count: "company name" is `companyName`, and not `name`. */
function findNamed(words: string[], aliases: Alias[]): string[] {
  const mentions = aliases.flatMap(({ field, words: own }) =>
    words
      .map((_, start) => ({ field, start, end: start + own.length }))
      .filter(({ start }) => own.every((word, index) => words[start + index] === word)),
  );
  type Mention = (typeof mentions)[number];
  const isInside = (one: Mention, other: Mention) =>
    other.start <= one.start &&
    other.end >= one.end &&
    other.end - other.start > one.end - one.start;

  return mentions
    .filter((mention) => !mentions.some((other) => isInside(mention, other)))
    .map(({ field }) => field);
}
