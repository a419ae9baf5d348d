import { lazy, sentencePattern } from '../language/phrases';
import type { ReasonEntry } from '../reasons/entry';
import { REASONS } from '../reasons/table';
import { EMPTY_CLAUSES, KIND_PHRASES, NEUTRAL_WORDS, WAIT_CLAUSE } from './stock-phrases';

/** "Phone number has already been taken" names a subject. A longer rest says something more. */
const SUBJECT = /^[a-z]+( [a-z]+)?$/;

/** Words that start a condition or a place, and so are no subject. */
const QUALIFIER = /\b(in|on|at|by|from|until|after|before|but|only|not|no|today|here|near)\b/;

const emptyClause = lazy(() => sentencePattern(EMPTY_CLAUSES.map((clause) => `^(${clause})$`)));
const waitClause = lazy(() => sentencePattern([`^${WAIT_CLAUSE}$`]));

/** What each reason and kind is said with, by its name. */
const topics = lazy(() => {
  const entries = Object.entries<ReasonEntry>({ ...KIND_PHRASES, ...REASONS });
  return new Map(entries.map(([name, entry]) => [name, lazy(() => toTopic(entry))]));
});

function toTopic(entry: ReasonEntry) {
  const { phrases = [], openings = [], hints, stockWords, takesSubject, subjects } = entry;
  const everywhere = (pattern: RegExp) => new RegExp(pattern, 'gm');
  return {
    phrase: everywhere(sentencePattern([...phrases, ...openings, ...(hints?.phrases ?? [])])),
    padding: everywhere(
      sentencePattern(stockWords ? [stockWords, NEUTRAL_WORDS] : [NEUTRAL_WORDS]),
    ),
    subject: sentencePattern(subjects ? [subjects] : []),
    takesSubject,
  };
}

/** How much a clause says beyond a topic: nothing, only what it is about, or more. */
export type Surplus = 'nothing' | 'subject' | 'more';

/** What a clause says beyond a reason or a kind. */
export function surplusOver(topicName: string, clause: string): Surplus {
  const topic = topics().get(topicName)?.();
  const unsaid = topic ? clause.replace(topic.phrase, '') : clause;
  if (!topic || unsaid === clause) {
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
    .every((clause) => isEmptyClause(clause) || surplusOver(reason, clause) !== 'more');
}
