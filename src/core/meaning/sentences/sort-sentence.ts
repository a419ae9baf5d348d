import type { ErrorKind } from '../../error/types';
import { wasRedacted } from '../../redaction/redact';
import { wordsOfCode, wordsOfSentence } from '../language/words';
import { isEmptyClause, isWaitClause, surplusOver, type Surplus } from './stock';
import { isTechnical } from './technical';

/**
 * A `stock` sentence says no more than the reason or the kind. A `technical` one is written for a
 * programmer. Any other is the app's `own`.
 */
type SentenceSort = 'stock' | 'technical' | 'own';

/** What is known of the error that a sentence came with. */
interface Context {
  kind: ErrorKind;
  code: string;
  reason?: string | undefined;
  retryAfterMs?: number | undefined;
}

export interface SortedSentence {
  sort: SentenceSort;
  /** A reader of its language is as well served by it as by the kit's text. */
  isFitForReader: boolean;
  /** The kind that a stock sentence says, where the status has said no more than "refused". */
  saysKind?: ErrorKind | undefined;
}

const LONGEST_STOCK_SENTENCE = 250;

/** The kinds that a server with one status for everything may mean. */
const CATCH_ALL_KINDS: readonly ErrorKind[] = ['invalid', 'unexpected'];
const MEANT_KINDS: readonly ErrorKind[] = ['forbidden', 'not_found', 'rate_limited'];

/** "You must be signed in" is written to a person, and "Not authenticated" is not. */
const ADDRESSES_READER = /^(?:You|That)\b/;
const GIVES_ADVICE = /\b(?:try|later|again)\b/i;

/** Some servers add a code to their words: "Not allowed [action-not-allowed]". */
const BRACKETED_CODE = /\[[\w/.-]+\]|\([a-z]+[_/-][\w/-]+\)/i;

/** The clauses that say something of their own about this error. */
function tellingClauses(sentence: string, { retryAfterMs }: Context): string[] {
  return wordsOfSentence(sentence)
    .split('\n')
    .filter((clause) => clause && !isEmptyClause(clause))
    .filter((clause) => retryAfterMs === undefined || !isWaitClause(clause));
}

function leastSurplus(topics: readonly string[], clause: string): Surplus {
  const surpluses = topics.map((topic) => surplusOver(topic, clause));
  return surpluses.find((surplus) => surplus !== 'more') ?? 'more';
}

function findMeantKind(clauses: readonly string[], context: Context): ErrorKind | undefined {
  if (context.reason || !CATCH_ALL_KINDS.includes(context.kind)) {
    return undefined;
  }
  return MEANT_KINDS.find((kind) =>
    clauses.every((clause) => surplusOver(kind, clause) === 'nothing'),
  );
}

/** The kind that a code such as `TOO_MANY_ATTEMPTS` says, where the status says only "refused". */
export function kindSaidByCode(context: Context): ErrorKind | undefined {
  return findMeantKind([wordsOfCode(context.code)], context);
}

function asStock(sentence: string, context: Context): SortedSentence | undefined {
  const clauses = tellingClauses(sentence.replace(BRACKETED_CODE, ''), context);
  const topics = context.reason ? [context.reason, context.kind] : [context.kind];
  const surpluses = clauses.map((clause) => leastSurplus(topics, clause));
  if (surpluses.includes('more')) {
    const saysKind = findMeantKind(clauses, context);
    return saysKind && { sort: 'stock', isFitForReader: false, saysKind };
  }
  const isPersonal = ADDRESSES_READER.test(sentence) && !GIVES_ADVICE.test(sentence);
  return { sort: 'stock', isFitForReader: isPersonal || surpluses.includes('subject') };
}

/** Which of the three sorts a sentence is. In doubt, it is the app's own. */
export function sortSentence(sentence: string, context: Context): SortedSentence {
  if (wasRedacted(sentence) || isTechnical(sentence)) {
    return { sort: 'technical', isFitForReader: false };
  }
  const mayBeStock = sentence.length <= LONGEST_STOCK_SENTENCE && /[a-z]/i.test(sentence);
  const stock = mayBeStock ? asStock(sentence, context) : undefined;
  return stock ?? { sort: 'own', isFitForReader: true };
}
