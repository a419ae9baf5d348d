import { codePattern, lazy, sentencePattern } from '../language/phrases';
import { wordsOfCode } from '../language/words';
import type { ReasonEntry } from './entry';
import { REASONS } from './table';
import type { KnownReason } from './types';

/** Which of an entry's phrases to look for. */
type PhraseSet = 'code' | 'sentence' | 'hint';

/** An entry of the table, whose phrases are compiled when they are first needed. */
export interface Matcher {
  reason: KnownReason;
  entry: ReasonEntry;
  /** The words of the reason's own name. */
  name: string;
  patterns: Record<PhraseSet | 'unless', () => RegExp>;
}

/** Stands for the status of an error that has none of its own, as in a GraphQL response. */
export const NO_STATUS = 0;

export const matchers = /* @__PURE__ */ lazy(() => Object.entries(REASONS).map(toMatcher));

function toMatcher([reason, entry]: [string, ReasonEntry]): Matcher {
  const { phrases = [], openings = [], codes = [], hints, unless = [] } = entry;
  const anchored = openings.map((phrase) => `^(${phrase})`);
  return {
    reason: reason as KnownReason,
    entry,
    name: wordsOfCode(reason),
    patterns: {
      code: lazy(() => codePattern([...phrases, ...openings, ...codes])),
      sentence: lazy(() => sentencePattern([...phrases, ...anchored])),
      hint: lazy(() => sentencePattern(hints?.phrases ?? [])),
      unless: lazy(() => sentencePattern(unless)),
    },
  };
}

function appliesTo(entry: ReasonEntry, set: PhraseSet, status: number): boolean {
  if (set === 'hint') {
    return entry.hints?.statuses.includes(status < 400 ? NO_STATUS : status) ?? false;
  }
  return !entry.notOn?.includes(status);
}

/** The first reason that the words say. */
export function matchWords(words: string, set: PhraseSet, status = NO_STATUS): Matcher | undefined {
  if (!words) {
    return undefined;
  }
  return matchers().find(({ entry, patterns }) => {
    if (!appliesTo(entry, set, status) || !entry.stems.test(words)) {
      return false;
    }
    return patterns[set]().test(words) && !patterns.unless().test(words);
  });
}
