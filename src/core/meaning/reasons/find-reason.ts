import { isText, type UnknownRecord } from '../../guards';
import type { ErrorKind, FieldIssue } from '../../error/types';
import { wordsOfCode, wordsOfSentence } from '../language/words';
import { sortSentence } from '../sentences/sort-sentence';
import { isStockFor } from '../sentences/stock';
import { matchers, matchHint, matchWords, NO_STATUS, type Matcher } from './matchers';
import type { KnownReason } from './types';

/** What is known of an error. The sentence is as it was sent, before redaction. */
export interface Evidence {
  kind: ErrorKind;
  status?: number | undefined;
  code?: string | undefined;
  sentence?: string | undefined;
  fields: readonly FieldIssue[];
  formErrors: readonly string[];
  details?: UnknownRecord | undefined;
}

/** Members of `details` in which a back end that has two codes keeps the other. */
const SECOND_CODE_KEYS = ['reason', 'error_code', 'errorCode', 'error_type', 'type', 'name', 'id'];

const LONGEST_NAME = 30;

/** The reason that a code says by itself. */
export function reasonOfCode(code: string): KnownReason | undefined {
  return matchWords(wordsOfCode(code), { as: 'code' })?.reason;
}

/** An error's codes, the most exact first: a card's `decline_code` says why it was declined. */
function codesOf({ code, sentence, details = {} }: Evidence): string[] {
  const candidates = [details.decline_code, code, ...SECOND_CODE_KEYS.map((key) => details[key])];
  return [...candidates, sentence].filter(isText).filter((text) => !text.includes(' '));
}

/** The sentence about the whole error. Beside several field errors, it only sums them up. */
function sentenceOf({ sentence, fields, formErrors }: Evidence): string {
  if (fields.length + formErrors.length > 1) {
    return '';
  }
  return [sentence, ...formErrors].filter(isText).join('\n');
}

function findByCode(evidence: Evidence): Matcher | undefined {
  for (const code of codesOf(evidence)) {
    const found = matchWords(wordsOfCode(code), { as: 'code', status: evidence.status });
    if (found) {
      return found;
    }
  }
  return undefined;
}

function findBySentence(evidence: Evidence): Matcher | undefined {
  const { kind, status } = evidence;
  const words = wordsOfSentence(sentenceOf(evidence));
  const found = matchWords(words, { as: 'sentence', status }) ?? matchHint(words, status);
  // "Invalid login: 535" in a crash is about the server's own password, not the reader's.
  const isCrash = kind === 'server' || kind === 'unavailable';
  if (found && isCrash && !found.entry.survivesCrash && !isStockFor(found.reason, words)) {
    return undefined;
  }
  return found;
}

function findByVagueCode({ code, status }: Evidence): Matcher | undefined {
  return code ? matchHint(wordsOfCode(code), status) : undefined;
}

/** A code or a sentence that is a reason's own name. On a 400, `plan_required` is about a field. */
function findByName({ kind, code = '', sentence = '' }: Evidence): Matcher | undefined {
  const names = [code, sentence].filter((text) => text.length <= LONGEST_NAME).map(wordsOfCode);
  const found = matchers().find(({ name }) => names.includes(name));
  return kind === 'invalid' && found?.reason === 'plan_required' ? undefined : found;
}

function findByFields({ fields }: Evidence): Matcher | undefined {
  const rule = fields[0]?.rule;
  if (!rule || fields.some((field) => field.rule !== rule)) {
    return undefined;
  }
  return matchers().find(({ entry }) => entry.rule === rule);
}

function findByStatus({ status = NO_STATUS }: Evidence): Matcher | undefined {
  return matchers().find(({ entry }) => entry.statuses?.includes(status));
}

function findByLooseStatus(evidence: Evidence): Matcher | undefined {
  const { kind, code = '', sentence, status = NO_STATUS } = evidence;
  const found = matchers().find(({ entry }) => entry.looseStatuses?.includes(status));
  if (!found || !sentence) {
    return found;
  }
  const { sort } = sortSentence(sentence, { kind, code, reason: found.reason });
  return sort === 'own' ? undefined : found;
}

/** The reason of the code, or a narrower one that the sentence gives. */
function findByCodeOrSentence(evidence: Evidence): Matcher | undefined {
  const byCode = findByCode(evidence);
  if (byCode && !byCode.entry.yieldsTo) {
    return byCode;
  }
  const bySentence = findBySentence(evidence);
  if (bySentence && byCode?.entry.yieldsTo?.includes(bySentence.reason)) {
    return bySentence;
  }
  return byCode ?? bySentence;
}

/** What happened, going by the strongest evidence that says anything. */
export function findReason(evidence: Evidence): KnownReason | undefined {
  const found =
    findByCodeOrSentence(evidence) ??
    findByVagueCode(evidence) ??
    findByName(evidence) ??
    findByFields(evidence) ??
    findByStatus(evidence) ??
    findByLooseStatus(evidence);
  return found?.reason;
}
