import type { ApiError } from '../../core/error/api-error';
import type { FieldMap } from '../../core/match-field';
import type { FieldRule } from '../../core/meaning/rules/types';
import { findTakenField } from './find-taken-field';
import { wordsOfField } from './name-words';
import type { Note } from './notes';

interface Mark {
  reason: string;
  /** Words the message at the field. The summary keeps the failure's own description. */
  rule: FieldRule;
  /** All the fields that the failure may be about. */
  findFields(error: ApiError, names: string[], fieldMap: FieldMap | undefined): string[];
}

/** Words for a password field that does not hold the password being chosen. */
const OTHER_PASSWORDS = [
  'again',
  'confirm',
  'confirmation',
  'current',
  'existing',
  'old',
  'repeat',
  'retype',
  'verify',
];
const NEW_PASSWORDS = ['password', 'new password', 'password new', 'pass', 'passwd', 'pwd'];
const ONE_TIME_CODES = [
  'code',
  'otp',
  'otp code',
  'totp',
  'totp code',
  'confirmation code',
  'mfa code',
  'one time code',
  'sms code',
  'two factor code',
  'verification code',
];

const MARKS: readonly Mark[] = [
  { reason: 'already_exists', rule: 'taken', findFields: findTakenField },
  {
    reason: 'weak_password',
    rule: 'weakPassword',
    findFields: (_, names) => names.filter(isNewPassword),
  },
  {
    reason: 'wrong_code',
    rule: 'invalid',
    findFields: (_, names) => names.filter(isOneTimeCode),
  },
];

/** Whether a failure has field errors, or a reason that can point at a field. */
export function mayMarkField({ fields, reason }: ApiError): boolean {
  return fields.length > 0 || MARKS.some((mark) => mark.reason === reason);
}

/**
 * The message for a failure that has no field errors, where its reason points at exactly one field.
 * A wrong mark is worse than none.
 */
export function markByReason(
  error: ApiError,
  names: ReadonlySet<string>,
  fieldMap: FieldMap | undefined,
): Note[] {
  const mark = MARKS.find(({ reason }) => reason === error.reason);
  const [field, another] = mark?.findFields(error, [...names], fieldMap) ?? [];
  if (!mark || !field || another) {
    return [];
  }
  return [{ error, field, issue: { path: field, message: '', rule: mark.rule } }];
}

function isNewPassword(name: string): boolean {
  const words = wordsOfField(name);
  if (words.some((word) => OTHER_PASSWORDS.includes(word))) {
    return false;
  }
  return words.at(-1) === 'password' || NEW_PASSWORDS.includes(words.join(' '));
}

function isOneTimeCode(name: string): boolean {
  return !name.includes('.') && ONE_TIME_CODES.includes(wordsOfField(name).join(' '));
}
