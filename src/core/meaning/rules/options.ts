import type { Check } from './types';

const QUOTED_ITEM = /^(["'`])([^"'`]*)\1$/;
// One word, or a name of several. Other words would be a further clause.
const BARE_ITEM = /^[^\s"'`]+$|^\p{Lu}\S*( \p{Lu}\S*)+$/u;
const BRACKETED = /^[[({`](.*)[\])}`]$/;
const SEPARATOR = /, ?(?:or |and )?| ?\| ?| or /;
const MEDIA_TYPE = /^(image|audio|video|text|application|font)\/\S+$/;

/** The items of a list in a sentence, or `undefined` if it is no plain list. */
export function readList(text: string): string[] | undefined {
  const listed = text.replace(/^:? ?/, '');
  const inBrackets = BRACKETED.exec(listed)?.[1];
  // Go's validator writes `[red green]`.
  const isSpaced = inBrackets !== undefined && !/["',|]/.test(inBrackets);
  const items = (inBrackets ?? listed).split(isSpaced ? ' ' : SEPARATOR);
  if (!items.every((item) => QUOTED_ITEM.test(item) || BARE_ITEM.test(item))) {
    return undefined;
  }
  // "One of yours" lists nothing.
  const isOneWord = items.length === 1 && /^ ?\p{L}/u.test(text);
  return isOneWord ? undefined : items.map((item) => item.replace(QUOTED_ITEM, '$2'));
}

/** A choice among media types is about a file, and one with only `true` about consent. */
export function choiceOf(options: string[] | undefined): Check {
  if (options?.length && options.every((option) => MEDIA_TYPE.test(option))) {
    return { rule: 'fileType', params: { types: options } };
  }
  if (options?.length === 1 && options[0] === 'true') {
    return { rule: 'accepted' };
  }
  return { rule: 'choice', params: { options } };
}
