import { lazy } from '../../language/phrases';
import { anyDate, anyNumber, toDateLimit, toNumber } from '../limits';
import { BYTE_UNITS, LIMIT_WORDS, RANGE_WORDS, type RangeWord } from './words';

export type Role = RangeWord | 'limit' | 'dateLimit' | 'bytes';

/** A word of a sentence about a range, by what it does. */
export interface Token {
  role: Role;
  /** A limit, or the bytes in a unit. */
  value?: number | string;
}

function buildVocabulary(): Map<string, Token> {
  const tokens = new Map<string, Token>();
  for (const [role, words] of Object.entries(RANGE_WORDS)) {
    for (const word of words.split(', ')) {
      tokens.set(word, { role: role as RangeWord });
    }
  }
  for (const [word, value] of Object.entries(LIMIT_WORDS)) {
    tokens.set(word, { role: 'limit', value });
  }
  for (const [word, value] of Object.entries(BYTE_UNITS)) {
    tokens.set(word, { role: 'bytes', value });
  }
  return tokens;
}

function buildScanner(): RegExp {
  const words = [...getVocabulary().keys()]
    .sort((one, other) => other.length - one.length)
    .map((word) => word.replace(/[()]/g, '\\$&').replace(/\w$/, '$&(?![a-z])'));
  // The dash of "8-20" is no minus sign.
  const number = `(?<number>${anyNumber()})(?<dash>[-–](?=\\d)| [-–] )?`;
  const token = `(?<word>${words.join('|')})|(?<date>${anyDate()})|${number}`;
  return new RegExp(`(?:${token}|^)[\\s.,:;'"\`()[\\]]*`, 'iy');
}

const getVocabulary = /* @__PURE__ */ lazy(buildVocabulary);
const getScanner = /* @__PURE__ */ lazy(buildScanner);

/** The words of a sentence that matter, or `undefined` if any is foreign to ranges. */
export function toTokens(sentence: string): Token[] | undefined {
  const tokens: Token[] = [];
  const scanner = getScanner();
  scanner.lastIndex = 0;
  while (scanner.lastIndex < sentence.length) {
    const match = scanner.exec(sentence);
    if (!match?.[0]) {
      return undefined;
    }
    const { word, date, number, dash } = match.groups!;
    if (word) {
      tokens.push(getVocabulary().get(word.toLowerCase())!);
    } else if (date) {
      tokens.push({ role: 'dateLimit' }, { role: 'limit', value: toDateLimit(date) });
    } else if (number) {
      tokens.push({ role: 'limit', value: toNumber(number) });
    }
    if (dash) {
      tokens.push({ role: 'to' });
    }
  }
  return tokens.filter(({ role }) => role !== 'filler');
}
