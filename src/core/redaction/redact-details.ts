import { attempt, isObject, type UnknownRecord } from '../guards';
import { redact, REDACTED } from './redact';
import { snapshot } from '../snapshot';

/** What a validator echoes back, which may be a password, and what a debug mode adds. */
const DROPPED_KEY =
  /^(input|output|_original|found|(rejected|original|attempted|invalid)?_?value|exception|sql|stack|(stack.?|back)?trace(s|back)?)$/i;

const SECRET_KEY =
  /(password(.?(hash|confirmation))?|pwd|secret|token|(api|access|secret|private).?key|authorization|cookie|signature|credentials|session.?id)$/i;

/** A copy of an error's details that is safe to show and to store, or `undefined` if it is empty. */
export const redactDetails = (details: unknown): UnknownRecord | undefined => {
  const copy =
    details &&
    attempt(() =>
      snapshot(
        details,
        (key, value) =>
          DROPPED_KEY.test(key) ? undefined : SECRET_KEY.test(key) ? REDACTED : value,
        redact,
      ),
    );
  return isObject(copy) && Object.keys(copy).length ? copy : undefined;
};
