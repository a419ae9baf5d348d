import type { ApiError } from '../core/error/api-error';
import { reasonOfCode } from '../core/meaning/reasons/find-reason';
import { sortSentence, type SortedSentence } from '../core/meaning/sentences/sort-sentence';

/** The server's sentence about a whole error, and its sort. */
export interface ErrorSentence extends SortedSentence {
  text: string;
}

/** Some servers put a code in front of their words: "WEAK_PASSWORD : Use 6 characters". */
const LEADING_CODE = /^[A-Z]+(?:_[A-Z_]+|\d{4,}) ?: (?=\S)/;

/** An error is worded at each render, but its sentence needs sorting only once. */
const sentences = /* @__PURE__ */ new WeakMap<ApiError, ErrorSentence | undefined>();

/** Whether a validation message only repeats the error's reason: "Invalid credentials". */
export function repeatsReason(error: ApiError, message: string): boolean {
  const isAlone = error.fields.length + error.formErrors.length === 1;
  if (!isAlone || error.reason === undefined) {
    return false;
  }
  const isCode = !message.includes(' ') && reasonOfCode(message) === error.reason;
  return isCode || sortSentence(message, error).sort === 'stock';
}

/** The messages about the whole form that the title and the description leave to be said. */
export function listedFormErrors(error: ApiError): readonly string[] {
  return error.formErrors.filter((message) => !repeatsReason(error, message));
}

function findSentence(error: ApiError): ErrorSentence | undefined {
  const { serverMessage, formErrors, fields } = error;
  const text = serverMessage ?? formErrors.find((message) => repeatsReason(error, message));
  if (!text || listedFormErrors(error).includes(text)) {
    return undefined;
  }
  if (fields.some(({ message }) => message === text)) {
    return undefined;
  }
  const plain = text.replace(LEADING_CODE, '');
  return { text: plain, ...sortSentence(plain, error) };
}

/** The server's sentence, unless it is listed among the validation messages. */
export function sentenceOf(error: ApiError): ErrorSentence | undefined {
  if (!sentences.has(error)) {
    sentences.set(error, findSentence(error));
  }
  return sentences.get(error);
}
