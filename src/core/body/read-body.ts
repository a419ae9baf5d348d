import type { FoundIssue } from '../error/field-issue';
import { findKind } from '../error/kind';
import type { Reading } from '../error/types';
import { isBoolean, isNumber } from '../guards';
import { findCode } from './code';
import { findIssues } from './fields/find-issues';
import { sortIssues } from './fields/sort-issues';
import { flatten } from './flatten';
import { KEYS } from './keys';
import { findMember, findText, statedIn, type Member } from './members';
import { restOf } from './rest';
import { findOtherProse, findSentence } from './sentence';
import { isErrorStatus } from './statuses';
import { toPlainText } from './text/plain-text';
import { isProse, isSentence, isToken } from './text/sorts';
import { toEnvelope } from './to-envelope';
import { findWaitInBody } from './wait';

function isId(value: unknown): value is string | number {
  return isToken(value) || (isNumber(value) && value > 0);
}

/** The sentence as plain text, without the code that some servers repeat at its end. */
function toSentence(member: Member<string> | undefined, code = ''): string | undefined {
  const text = member && toPlainText(member.value, member.owner);
  const ending = ` [${code}]`;
  return code && text?.endsWith(ending) ? text.slice(0, -ending.length) : text;
}

/** Beside validation messages, prose under an unknown key is more likely an echo of the input. */
function findUnknownSentence(members: Member[], [issue]: FoundIssue[], code?: string) {
  if (issue?.path) {
    return undefined;
  }
  const prose =
    findOtherProse(statedIn(members), code) ??
    findText(members, KEYS.singleNote, (text) => isProse(text) && isSentence(text));
  return !issue || issue.message === prose?.value ? prose : undefined;
}

/** Reads a parsed body by its structure, whichever back end sent it. Nothing is redacted yet. */
export function readBody(body: unknown, httpStatus = 0): Reading {
  const members = flatten(toEnvelope(body, httpStatus), httpStatus);
  const stated = statedIn(members);

  // Some servers answer 200, and give the real status in the body.
  const status = findMember(stated, KEYS.status, isErrorStatus)?.value;
  const code = findCode(stated);
  const requestId = findMember(members, KEYS.requestId, isId)?.value;
  const retryable = findMember(stated, KEYS.retryable, isBoolean)?.value;
  const known = findSentence(stated, code);

  const { issues, taken } = findIssues(members, {
    status: httpStatus,
    code,
    sentence: toSentence(known, code),
  });
  const sentence = known ?? findUnknownSentence(members, issues, code);
  const serverMessage = toSentence(sentence, code);
  const { fields, formErrors } = sortIssues(issues, serverMessage ?? code);

  return {
    status,
    kind: status && httpStatus < 400 ? findKind({ status, code }) : undefined,
    code,
    serverMessage,
    requestId: requestId?.toString(),
    retryable,
    retryAfterMs: findWaitInBody(members),
    fields,
    formErrors,
    details: restOf(
      members.filter((member) => !taken.has(member)),
      [status, code, sentence?.value, requestId, retryable],
    ),
  };
}
