import { VOCABULARY } from './vocabulary';

/**
 * A way of saying something: a regular expression over the output of `words.ts`, in which `<name>`
 * is an entry of the vocabulary, and `^` and `$` are the ends of a clause. It matches whole words.
 */
export type Phrase = string;

const NOTHING = '(?!)';

/** The phrase with the vocabulary filled in. */
export function expand(phrase: Phrase): string {
  return phrase.replace(/<(\w+)>/g, (_, name: string) => `(${expand(VOCABULARY[name]!)})`);
}

function toSource(phrases: readonly Phrase[]): string {
  const alternatives = expand(phrases.join('|')) || NOTHING;
  // Nothing reads a group, and one that captures is slower.
  return `\\b(${alternatives})\\b`.replace(/\((?!\?)/g, '(?:');
}

/** Finds any of the phrases in the words of a sentence. */
export function sentencePattern(phrases: readonly Phrase[]): RegExp {
  return new RegExp(toSource(phrases), 'm');
}

/** The phrase with room for the given words only, where it had room for any. */
export function narrowGaps(phrase: Phrase, words: Phrase): Phrase {
  return phrase.replace(/<(word|gap|longGap)>/g, `((${words}) ){0,3}`);
}

/** Finds any of the phrases in the words of a code, which may be run together: `emailexists`. */
export function codePattern(phrases: readonly Phrase[]): RegExp {
  return new RegExp(toSource(phrases).replace(/([a-z)]) (?![?])/g, '$1 ?'));
}

/** Builds a value when it is first needed, so that importing the kit does no work. */
export function lazy<Value>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= build());
}
