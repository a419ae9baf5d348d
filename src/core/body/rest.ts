import { isString, type UnknownRecord } from '../guards';
import { isStatusPhrase } from '../status-phrase';
import type { Member } from './members';

/** The members that say something more than what has been `read`. */
export function restOf(members: Member[], read: unknown[]): UnknownRecord {
  const rest: UnknownRecord = {};
  for (const { key, name, value, map } of members) {
    // `success: false` says nothing, and a list of one error has been read whole.
    const isRepeat =
      read.includes(value) ||
      (isString(value)
        ? isStatusPhrase(value)
        : /^(success|ok|errors?|schemaversion)$/.test(name) && !(value as unknown[])[1]);
    if (map === 'details' || !isRepeat) rest[key] = value;
  }
  return rest;
}
