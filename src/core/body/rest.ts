import { isString, type UnknownRecord } from '../guards';
import { isStatusPhrase } from './status-phrase';
import type { Member } from './members';

/** The members whose value has not been `read`, and all of the body's own `details`. */
export const restOf = (members: Member[], read: unknown[]): UnknownRecord => {
  const rest: UnknownRecord = {};
  for (const { key, name, value, map } of members) {
    const isRepeat =
      read.includes(value) || (isString(value) ? isStatusPhrase(value) : name === 'schemaversion');
    if (map === 'details' || !isRepeat) rest[key] = value;
  }
  return rest;
};
