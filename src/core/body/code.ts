import { isNumber, isText } from '../guards';
import { isStatusPhrase } from './status-phrase';
import { isToken, MESSAGE_NAMES, pick, type Member } from './members';

/** Leaves out the values of `code` or `type` that say no more than that the request failed. */
const isCode = (value: unknown): value is string =>
  isToken(value) &&
  !/^(about:blank|err(or)?|fail(ed|ure)?|(.*\/.*\/)?[45]\d\d|0)$|rfc\d/i.test(value);

/** A code that no person would write: `invalid_token`, `NotFound`, `FORBIDDEN`. */
const isIdentifier = (value: unknown) => isCode(value) && /^\w+[A-Z_.][\w.]*\w$/.test(value);

/** A text that says more than a code or the status does. */
export const isSentence = (value: unknown): boolean =>
  isText(value) && !isStatusPhrase(value) && !isIdentifier(value);

/** The server's code. A word beats a number, and a member called `code` beats the vaguer ones. */
export const pickCode = (members: Member[]): string | undefined =>
  pick(members, ['code'], isCode) ??
  pick<number>(members, ['code'], (value) => isNumber(value) && isCode(`${value}`))?.toString() ??
  // "Denied" and "Sorry." are sentences.
  pick(
    members,
    ['error', 'type', 'scimtype'],
    (value) => isCode(value) && !/^[A-Z][a-z]+$|[.!]$/.test(value),
  ) ??
  pick(members, ['status', 'classification', ...MESSAGE_NAMES, 'name'], isIdentifier);
