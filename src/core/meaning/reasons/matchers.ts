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
  patterns: Record<PhraseSet | 'unless', () => RegExp>;
}

/** Stands for the status of an error that has none of its own, as in a GraphQL response. */
export const NO_STATUS = 0;

const matchers = /* @__PURE__ */ lazy(() => Object.entries(REASONS).map(toMatcher));

const anyStem = /* @__PURE__ */ lazy(() => {
  const sources = matchers().map(({ entry }) => entry.stems.source);
  return new RegExp(sources.join('|'));
});

/** The matchers by the evidence that needs no pattern. */
export const lookups = /* @__PURE__ */ lazy(() => ({
  byName: indexBy(({ reason }) => [wordsOfCode(reason)]),
  byRule: indexBy(({ entry }) => (entry.rule ? [entry.rule] : [])),
  byStatus: indexBy(({ entry }) => entry.statuses ?? []),
  byLooseStatus: indexBy(({ entry }) => entry.looseStatuses ?? []),
}));

function indexBy<Key>(keysOf: (matcher: Matcher) => readonly Key[]): Map<Key, Matcher> {
  return new Map(matchers().flatMap((matcher) => keysOf(matcher).map((key) => [key, matcher])));
}

function toMatcher([reason, entry]: [string, ReasonEntry]): Matcher {
  const { phrases = [], openings = [], codes = [], hints, unless = [] } = entry;
  const anchored = openings.map((phrase) => `^(${phrase})`);
  return {
    reason: reason as KnownReason,
    entry,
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
  if (!anyStem().test(words)) {
    return undefined;
  }
  return matchers().find(({ entry, patterns }) => {
    if (!appliesTo(entry, set, status) || !entry.stems.test(words)) {
      return false;
    }
    return patterns[set]().test(words) && !patterns.unless().test(words);
  });
}
