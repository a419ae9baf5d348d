import type { FoundIssue } from '../../error/field-issue';
import { KEYS } from '../keys';
import { findText, type Member } from '../members';
import { findOtherProse } from '../sentence';
import { isProse, isToken } from '../text/sorts';
import { readListedSentence, readValidatorText } from './field-sentences';
import { Trust, type Place } from './trust';

/** A word that can be a message, which an echoed address or number cannot. */
const WORD = /^[a-z][\w.:-]*$/i;

/** A text as a message, if its place is trusted that far. */
export function collectText(text: string, { path, trust, index }: Place): FoundIssue[] {
  if (!isProse(text)) {
    return trust >= Trust.words && WORD.test(text) ? [{ path, message: text }] : [];
  }
  const needed = index === undefined ? Trust.sentences : Trust.lists;
  return trust >= needed ? placeSentence({ path, message: text }) : [];
}

/** A message may say in its own words which field it is about, and which check failed. */
export function placeSentence(issue: FoundIssue): FoundIssue[] {
  const stated = readValidatorText(issue.message);
  if (issue.path) {
    return issue.code || !stated[0] ? [issue] : [{ ...issue, code: stated[0].code }];
  }
  return stated.length > 0 ? stated : [{ ...issue, ...readListedSentence(issue.message) }];
}

/** express-validator's `type: 'field'` names no check. */
const isCheckName = (text: string) => isToken(text) && !/[.!]$|^field$/.test(text);

/** The code and the sentence of an object that may be one error. */
export function readCheck(members: Member[], names: readonly string[]) {
  const code = findText(members, KEYS.check, isCheckName)?.value;
  const message = findText(members, names, (text) => text !== code)?.value;
  return { code, message };
}

/** An error's sentence under a key that the kit does not know. */
export function findUnknownSentence(members: Member[], paths: string[], { trust }: Place) {
  if (trust < Trust.lists) {
    return undefined;
  }
  return findOtherProse(members.filter(({ value }) => value !== paths[0]))?.value;
}

/** An error with no sentence is known by its code. */
export function codeAsMessage(code: string | undefined, { trust, index }: Place) {
  const needed = index === undefined ? Trust.words : Trust.lists;
  return trust >= needed ? code : undefined;
}
