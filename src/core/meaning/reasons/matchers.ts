import { codePattern, lazy, sentencePattern } from '../language/phrases';
import { wordsOfCode } from '../language/words';
import type { ReasonEntry } from './entry';
import { REASONS } from './table';
import type { KnownReason } from './types';

/** An entry of the table, with its phrases compiled. */
export interface Matcher {
  reason: KnownReason;
  entry: ReasonEntry;
  /** The words of the reason's own name. */
  name: string;
  code: RegExp;
  sentence: RegExp;
  hint: RegExp;
  unless: RegExp;
}

/** Stands for the status of an error that has none of its own, as in a GraphQL response. */
export const NO_STATUS = 0;

export const matchers = /* @__PURE__ */ lazy(() => Object.entries(REASONS).map(toMatcher));

function toMatcher([reason, entry]: [string, ReasonEntry]): Matcher {
  const { phrases = [], openings = [], codes = [], hints, unless = [] } = entry;
  return {
    reason: reason as KnownReason,
    entry,
    name: wordsOfCode(reason),
    code: codePattern([...phrases, ...openings, ...codes]),
    sentence: sentencePattern([...phrases, ...openings.map((phrase) => `^(${phrase})`)]),
    hint: sentencePattern(hints?.phrases ?? []),
    unless: sentencePattern(unless),
  };
}

function isRuledOut({ entry, unless }: Matcher, words: string, status: number): boolean {
  return unless.test(words) || (entry.notOn?.includes(status) ?? false);
}

/** The first reason that the words of a code or of a sentence say clearly. */
export function matchWords(
  words: string,
  { as, status = NO_STATUS }: { as: 'code' | 'sentence'; status?: number | undefined },
): Matcher | undefined {
  if (!words) {
    return undefined;
  }
  return matchers().find(
    (matcher) => matcher[as].test(words) && !isRuledOut(matcher, words, status),
  );
}

/** The first reason that the words say, given the status beside them. */
export function matchHint(words: string, status = NO_STATUS): Matcher | undefined {
  const errorStatus = status < 400 ? NO_STATUS : status;
  return matchers()
    .filter(({ entry }) => entry.hints?.statuses.includes(errorStatus))
    .find((matcher) => matcher.hint.test(words) && !isRuledOut(matcher, words, status));
}
