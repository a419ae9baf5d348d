import { isString, type UnknownRecord } from '../guards';
import type { Member } from './members';
import { isStatusPhrase } from './status-phrase';

function saysNothing({ name, value }: Member): boolean {
  if (isString(value)) {
    return value === '' || isStatusPhrase(value);
  }
  return value === null || name === 'schemaversion';
}

/** The members whose value is not among those `read`, and all of the body's own `details`. */
export function restOf(members: readonly Member[], read: readonly unknown[]): UnknownRecord {
  const isNew = (member: Member) => !read.includes(member.value) && !saysNothing(member);
  const rest = members.filter((member) => member.map === 'details' || isNew(member));
  return Object.fromEntries(rest.map(({ key, value }) => [key, value]));
}
