import type { ErrorKind, FieldIssue } from '../../error/types';
import { isText, type UnknownRecord } from '../../guards';
import { wordsOfCode, wordsOfSentence } from '../language/words';
import { sortSentence } from '../sentences/sort-sentence';
import { hasStockClause, isStockFor } from '../sentences/stock';
import { lookups, matchWords, NO_STATUS, type Matcher } from './matchers';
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
  /** What a server in debug mode says was thrown. Redaction drops it from the details. */
  exception?: unknown;
}

/** The words of an error's codes, the most exact first, and of its sentence. */
interface Words {
  codes: string[];
  sentence: string;
}

/** Members of `details` in which a back end that has two codes keeps the other. */
const SECOND_CODE_KEYS = ['reason', 'error_code', 'errorCode', 'error_type', 'type'];

/** "If your card was declined, call us" does not say that it was. */
const CONDITION = /^if .*/gm;

/** The class in `#<Shop::TillShut: …>`, `Shop\TillShut` or `com.shop.TillShut`. */
const EXCEPTION_CLASS = /^(?:#<)?(?:\w+(?:::|[.\\])){0,12}(\w{1,100})/;

/** A card's `decline_code` says why it was declined. Some servers send a code for a sentence. */
function codesOf({ code, sentence, details = {} }: Evidence): string[] {
  const others = [...SECOND_CODE_KEYS.map((key) => details[key]), sentence];
  const tokens = others.filter((text) => isText(text) && !text.includes(' '));
  return [details.decline_code, code, ...tokens].filter(isText);
}

/** The sentence about the whole error. Beside several validation messages, it only sums them up. */
function sentenceOf({ status, sentence, fields, formErrors }: Evidence): string {
  if (fields.length + formErrors.length > 1) {
    return '';
  }
  // A refused sign-in may be told at its field alone: `{ password: 'is wrong' }`.
  const atField = status === 401 ? fields.map(({ path, message }) => `${path} ${message}`) : [];
  return [sentence, ...formErrors, ...atField].filter(isText).join('\n');
}

function findByCode(words: Words, set: 'code' | 'hint', status?: number): Matcher | undefined {
  for (const code of words.codes) {
    const found = matchWords(code, set, status);
    if (found) {
      return found;
    }
  }
  return undefined;
}

function findBySentence({ sentence }: Words, evidence: Evidence): Matcher | undefined {
  const { status } = evidence;
  const found = matchWords(sentence, 'sentence', status) ?? matchWords(sentence, 'hint', status);
  return found && isBelievable(found, sentence, evidence) ? found : undefined;
}

function isBelievable({ reason, entry }: Matcher, sentence: string, evidence: Evidence): boolean {
  const { kind, status = NO_STATUS } = evidence;
  const isCrash = kind === 'server' || kind === 'unavailable';
  if (isCrash && !entry.survivesCrash) {
    // "Invalid login: 535" in a crash is about the server's own password, not the reader's.
    return isStockFor(reason, sentence);
  }
  const isPlausible = status < 400 || (entry.plausibleOn?.includes(status) ?? true);
  return isPlausible || hasStockClause(reason, sentence);
}

/** The reason of a specific code, unless the sentence gives a narrower one; else the sentence's. */
function findByCodeOrSentence(words: Words, evidence: Evidence): Matcher | undefined {
  const byCode = findByCode(words, 'code', evidence.status);
  if (byCode && !byCode.entry.yieldsTo) {
    return byCode;
  }
  const bySentence = findBySentence(words, evidence);
  if (bySentence && byCode?.entry.yieldsTo?.includes(bySentence.reason)) {
    return bySentence;
  }
  return byCode ?? bySentence;
}

/** A code or a sentence that is a reason's own name. On a 400, `plan_required` is about a field. */
function findByName({ codes, sentence }: Words, { kind }: Evidence): Matcher | undefined {
  const { byName } = lookups();
  const found = [...codes, sentence].map((name) => byName.get(name)).find(Boolean);
  return kind === 'invalid' && found?.reason === 'plan_required' ? undefined : found;
}

function findByFields({ fields }: Evidence): Matcher | undefined {
  const rule = fields[0]?.rule;
  if (!rule || fields.some((field) => field.rule !== rule)) {
    return undefined;
  }
  return lookups().byRule.get(rule);
}

/** In a crash, an exception is about the server's own troubles, such as its own expired token. */
function findByException({ exception, status = NO_STATUS }: Evidence): Matcher | undefined {
  const name = isText(exception) && status < 500 && EXCEPTION_CLASS.exec(exception)?.[1];
  return name ? matchWords(wordsOfCode(name), 'code', status) : undefined;
}

function findByStatus({ status = NO_STATUS }: Evidence): Matcher | undefined {
  return lookups().byStatus.get(status);
}

function findByLooseStatus(evidence: Evidence): Matcher | undefined {
  const { kind, code = '', sentence, status = NO_STATUS } = evidence;
  const found = lookups().byLooseStatus.get(status);
  if (!found || !sentence) {
    return found;
  }
  const { sort } = sortSentence(sentence, { kind, code, reason: found.reason });
  return sort === 'own' ? undefined : found;
}

/** What happened, going by the strongest evidence that says anything. */
export function findReason(evidence: Evidence): KnownReason | undefined {
  const words = {
    codes: codesOf(evidence).map(wordsOfCode),
    sentence: wordsOfSentence(sentenceOf(evidence)).replace(CONDITION, ''),
  };
  const found =
    findByCodeOrSentence(words, evidence) ??
    findByCode(words, 'hint', evidence.status) ??
    findByName(words, evidence) ??
    findByFields(evidence) ??
    findByException(evidence) ??
    findByStatus(evidence) ??
    findByLooseStatus(evidence);
  return found?.reason;
}

/** The reason that a code says by itself. */
export function reasonOfCode(code: string): KnownReason | undefined {
  return matchWords(wordsOfCode(code), 'code')?.reason;
}
