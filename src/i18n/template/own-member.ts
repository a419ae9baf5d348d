import { isObject } from '../../core/guards';

/** A member of an object, never an inherited one: a server's code may well be `constructor`. */
export function ownMember(holder: unknown, key: string): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}
