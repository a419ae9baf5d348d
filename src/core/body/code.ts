import { isToken, pick, type Member } from './members';

/** Leaves out the values of `code` or `type` that say no more than that the request failed. */
const isCode = (value: unknown): value is string =>
  isToken(value) &&
  !/^(about:blank|err(or)?|fail(ed|ure)?|[45]\d\d|0)$|rfc\d|\/.*\/[45]\d\d$/i.test(value);

/** A code that no person would write: `invalid_token`, `NotFound`, `FORBIDDEN`. */
export const isIdentifier = (value: unknown) =>
  isCode(value) && /^[A-Z]{3,}$|^\w+[_.]\w[\w.]*$|^[A-Z]?[a-z]+[A-Z]\w+$/.test(value);

/** The server's code. A word beats a number, and a member called `code` beats the vaguer ones. */
export function pickCode(members: Member[]): string | undefined {
  return (
    pick(members, ['code'], isCode) ??
    pick<number>(
      members,
      ['code'],
      (value) => typeof value === 'number' && isCode(`${value}`),
    )?.toString() ??
    // "Denied" and "Sorry." are sentences.
    pick(
      members,
      ['error', 'type', 'scimtype'],
      (value) => isCode(value) && !/^[A-Z][a-z]+$|[.!]$/.test(value),
    ) ??
    pick(members, ['status', 'classification', 'reason', 'message', 'title', 'name'], isIdentifier)
  );
}
