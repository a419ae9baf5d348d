import { isText, type UnknownRecord } from '../guards';
import { toName } from './key-names';

/** One member of an object in a body. */
export interface Member<Value = unknown> {
  key: string;
  /** The key as `KEYS` lists it. */
  name: string;
  value: Value;
  /** The object that it is a member of. */
  owner: UnknownRecord;
  /** The name of that object, where it is a map of fields or data rather than the error itself. */
  map?: string;
}

export function membersOf(owner: UnknownRecord, map?: string): Member[] {
  return Object.keys(owner).map((key) => ({
    key,
    name: toName(key),
    value: owner[key],
    owner,
    map,
  }));
}

/** The name that tells what a member's value is: that of its map, else its own. */
export function holderOf({ map, name }: Member): string {
  return map ?? name;
}

/** The members that state the error, without the entries of its maps. */
export function statedIn(members: readonly Member[]): Member[] {
  return members.filter(({ map }) => !map);
}

/** The member with the earliest of `names` whose value passes `test`. */
export function findMember<Value>(
  members: readonly Member[],
  names: readonly string[],
  test: (value: unknown) => value is Value,
): Member<Value> | undefined {
  let best: Member | undefined;
  let bestRank = names.length;
  for (const member of members) {
    const rank = names.indexOf(member.name);
    if (rank >= 0 && rank < bestRank && test(member.value)) {
      best = member;
      bestRank = rank;
    }
  }
  return best as Member<Value> | undefined;
}

/** Like `findMember`, for a member that holds text. */
export function findText(
  members: readonly Member[],
  names: readonly string[],
  test: (text: string) => boolean = () => true,
): Member<string> | undefined {
  return findMember(members, names, (value): value is string => isText(value) && test(value));
}
