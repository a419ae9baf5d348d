import { isMessageListName, isOneOf, KEYS } from '../keys';
import { isRefusal } from '../statuses';

/** How much of a value is taken for validation messages. Each level includes those before it. */
export const Trust = {
  /** Only objects that name their field. */
  located: 0,
  /** Also lists of sentences. */
  lists: 1,
  /** Also single sentences. */
  sentences: 2,
  /** Also single words, such as `taken`. */
  words: 3,
} as const;

export type Trust = (typeof Trust)[keyof typeof Trust];

/** Where a value stands in the body. */
export interface Place {
  /** The field so far. It is empty at the top. */
  path: string;
  trust: Trust;
  isAboutInput: boolean;
  /** The value's position, if it is an item of a list. */
  index?: number;
}

/** What else the response says, which tells whether the strings in free-form data are messages. */
export interface Clues {
  status: number;
  code?: string;
  sentence?: string;
  /** The fields at fault are known from elsewhere, so the rest is data about them. */
  hasFields: boolean;
}

const INPUT_WORDS = /field|param|valid|violation/;

/** Whether the status, or the name of what holds the messages, shows that the input is at fault. */
export function isAboutInput(holder: string, status: number): boolean {
  return isRefusal(status) || INPUT_WORDS.test(holder);
}

const VALIDITY_WORDS = /v[aá]lid|gültig|валид|参数|校验|验证/i;

export function isAboutValidity(hint: string | undefined): boolean {
  return VALIDITY_WORDS.test(hint ?? '');
}

function trustInFreeForm(holder: string, { status, code, sentence, hasFields }: Clues): Trust {
  // `data` may well be the app's own, so there the sentence must fit too.
  const hint = holder === 'data' ? (code ?? sentence) : code;
  const saysValidation = /validat/i.test(hint ?? '');
  if (!isAboutInput(holder, status) && !saysValidation) {
    return holder === 'details' && status < 500 ? Trust.lists : Trust.located;
  }
  if (hasFields || holder === 'extra') {
    return Trust.lists;
  }
  if (holder === 'fields' || (holder === 'details' && saysValidation)) {
    return Trust.words;
  }
  return !hint || isAboutValidity(hint) ? Trust.sentences : Trust.lists;
}

/** How far the contents of the member called `holder` are trusted. */
export function trustIn(holder: string, clues: Clues): Trust {
  if (isOneOf(holder, KEYS.freeForm)) {
    return trustInFreeForm(holder, clues);
  }
  if (!isMessageListName(holder) && holder !== 'validationerror') {
    return Trust.located;
  }
  if (isAboutInput(holder, clues.status)) {
    return Trust.words;
  }
  // A failing server maps its parts to their troubles: `{ errors: { database: 'is down' } }`.
  return clues.status < 500 ? Trust.sentences : Trust.lists;
}
