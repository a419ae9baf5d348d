import { attempt, isObject, type UnknownRecord } from './guards';
import { redact, REDACTED } from './redact';
import { snapshot } from './snapshot';

/** What a validator echoes back, which may be a password, and what a debug mode adds. */
const DROPPED_KEY =
  /^(input|output|_original|found|(rejected|original|attempted|invalid)?_?value|exception|sql|stack(.?trace|Entries)?|(back)?trace(s|back)?)$/i;

const SECRET_KEY =
  /(password(.?hash|.?confirmation)?|pwd|secret|token|(api|access|secret|private).?key|authorization|cookie|signature|credentials|session.?id)$/i;

/** A copy of an error's details that is safe to show and to store, or `undefined` if it is empty. */
export function redactDetails(details: unknown): UnknownRecord | undefined {
  const revise = (key: string, value: unknown) =>
    DROPPED_KEY.test(key) ? undefined : SECRET_KEY.test(key) ? REDACTED : value;
  const copy = details && attempt(() => snapshot(details, revise, redact));
  return isObject(copy) && Object.keys(copy).length ? copy : undefined;
}
