import { lazy, narrowGaps, sentencePattern, type Phrase } from '../language/phrases';
import { wordsOfCode } from '../language/words';
import { REASONS } from '../reasons/table';
import {
  EMPTY_CLAUSES,
  KIND_PHRASES,
  NEUTRAL_WORDS,
  WAIT_CLAUSE,
  type Sayings,
} from './stock-phrases';

/** "Phone number has already been taken" names a subject. A longer rest says something more. */
const SUBJECT = /^[a-z]+( [a-z]+)?$/;

/** Words that start a condition or a place, and so are no subject. */
const QUALIFIER =
  /\b(in|within|per|on|at|by|from|until|after|before|but|only|not|no|today|here|near)\b/;

/** What starts a time, a cause or a purpose: "locked for 15 minutes", "because it is wrong". */
const CIRCUMSTANCE = / (?:until|because|to continue|for user|user not|(?:for|at) \d+) /g;

const emptyClause = /* @__PURE__ */ lazy(() => clausePattern(EMPTY_CLAUSES));
const waitClause = /* @__PURE__ */ lazy(() => clausePattern([WAIT_CLAUSE]));

/** What each reason and kind is said with, by its name. */
const topics = /* @__PURE__ */ lazy(() => {
  const entries = Object.entries<Sayings>({ ...KIND_PHRASES, ...REASONS });
  return new Map(entries.map(([name, entry]) => [name, lazy(() => toTopic(name, entry))]));
});

function clausePattern(clauses: readonly Phrase[]): RegExp {
  return sentencePattern(clauses.map((clause) => `^(${clause})$`));
}

function everyMatchPattern(phrases: readonly Phrase[]): RegExp {
  return new RegExp(sentencePattern(phrases), 'gm');
}

function toTopic(name: string, entry: Sayings) {
  const { phrases = [], openings = [], hints, stockWords, stockClauses = [], subjects } = entry;
  const sayings = [...phrases, ...openings, ...(hints?.phrases ?? [])];
  const padding = stockWords ? `${stockWords}|${NEUTRAL_WORDS}` : NEUTRAL_WORDS;
  return {
    phrase: everyMatchPattern(sayings.map((phrase) => narrowGaps(phrase, padding))),
    padding: everyMatchPattern([padding]),
    stockClause: clausePattern([...stockClauses, wordsOfCode(name)]),
    subject: sentencePattern(subjects ? [subjects] : []),
    takesSubject: entry.takesSubject,
  };
}

/** How much a clause says beyond a topic: nothing, only what it is about, or more. */
export type Surplus = 'nothing' | 'subject' | 'more';

/** What a clause says beyond a reason or a kind. */
export function surplusOver(topicName: string, clause: string): Surplus {
  const topic = topics().get(topicName)?.();
  if (!topic) {
    return 'more';
  }
  if (topic.stockClause.test(clause)) {
    return 'nothing';
  }
  const unsaid = clause.replace(topic.phrase, '');
  if (unsaid === clause) {
    return 'more';
  }
  const rest = unsaid.replace(topic.padding, '').replace(/ +/g, ' ').trim();
  if (!rest) {
    return topic.subject.test(clause) ? 'subject' : 'nothing';
  }
  return topic.takesSubject && SUBJECT.test(rest) && !QUALIFIER.test(rest) ? 'subject' : 'more';
}

export function isEmptyClause(clause: string): boolean {
  return emptyClause().test(clause);
}

export function isWaitClause(clause: string): boolean {
  return waitClause().test(clause);
}

/** Whether the words of a sentence say a reason and nothing else. */
export function isStockFor(reason: string, words: string): boolean {
  return words
    .split('\n')
    .every((clause) => !clause || isEmptyClause(clause) || surplusOver(reason, clause) !== 'more');
}

/** Whether any one clause says a reason and nothing else, but for its circumstances. */
export function hasStockClause(reason: string, words: string): boolean {
  const clauses = words.replace(CIRCUMSTANCE, '\n').split('\n');
  return clauses.some((clause) => surplusOver(reason, clause) !== 'more');
}
