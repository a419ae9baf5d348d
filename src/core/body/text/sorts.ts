import { isString, isText } from '../../guards';
import { isStatusPhrase } from '../status-phrase';

const TOKEN = /^[!-~]{1,200}$/;
const ONE_WORD_SENTENCE = /^required$|[.!]$/i;

/** Values of `code` or `type` that say no more than that the request failed. */
const EMPTY_CODES = [
  /^(?:about:blank|err|error|fail|failed|failure|0|200)$/i,
  // The status again, also at the end of a URL
  /^(?:.*\/.*\/)?[45]\d\d$/,
  // A link to the status in the HTTP standard
  /rfc\d/i,
];

const CAMEL_OR_SNAKE_CASE = /^\w+[A-Z_.][\w.]*\w$/;
const KEBAB_CASE = /^[a-z]+(?:[-_./:][a-z\d]+)+$/;

/** One word of printable ASCII, as codes, ids and the names of fields are. */
export function isToken(value: unknown): value is string {
  return isString(value) && TOKEN.test(value);
}

/** Text with a space, a full stop or another script in it, or the word that validators say most. */
export function isProse(value: unknown): boolean {
  return isText(value) && (!TOKEN.test(value) || ONE_WORD_SENTENCE.test(value));
}

export function isCode(text: string): boolean {
  return isToken(text) && !EMPTY_CODES.some((pattern) => pattern.test(text));
}

/** A code that no person would write: `invalid_token`, `NotFound`, `version-mismatch`. */
export function isIdentifier(text: string): boolean {
  return isCode(text) && (CAMEL_OR_SNAKE_CASE.test(text) || KEBAB_CASE.test(text));
}

/** A text that says more than a code or the status does. */
export function isSentence(text: string): boolean {
  return !isStatusPhrase(text) && !isIdentifier(text);
}
