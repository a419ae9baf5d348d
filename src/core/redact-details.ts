import { attempt, isObject, type UnknownRecord } from './guards';
import { redact, REDACTED } from './redact';
import { snapshot } from './snapshot';

/** What a validator echoes back, which may be a password, and what a debug mode adds. */
const DROPPED_KEY =
  /^_?(input|original|found|((rejected|original|attempted|invalid)_?)?value|exception|sql|stack(_?trace|_?entries)?|(back)?traces?|traceback)$/i;

const SECRET_KEY =
  /(passw(or)?d(.?hash|.?confirm\w{0,5})?|passphrase|pwd|secret|token|(api|access|secret|private).?key|authorization|cookies?|credentials?|session.?id|signature)$/i;

function revise(key: string, value: unknown) {
  if (DROPPED_KEY.test(key)) return undefined;
  return SECRET_KEY.test(key) ? REDACTED : value;
}

/** A copy of an error's details that is safe to show and to store, or `undefined` if it is empty. */
export function redactDetails(details: unknown): UnknownRecord | undefined {
  const copy = details && attempt(() => snapshot(details, revise, redact));
  return isObject(copy) && Object.keys(copy).length > 0 ? copy : undefined;
}
