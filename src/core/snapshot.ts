import { isList, isObject, isString, type UnknownRecord } from './guards';
import { MAX_BODY_SIZE, MAX_DEPTH, UnusableBodyError } from './limits';

interface SnapshotOptions {
  /** Changes a member before it is copied. A result of `undefined` leaves the member out. */
  reviseMember?: (key: string, value: unknown, owner: UnknownRecord) => unknown;
  reviseKey?: (key: string) => string;
  reviseText?: (text: string) => string;
}

function readMember(owner: UnknownRecord, key: string): unknown {
  try {
    return owner[key];
  } catch {
    return undefined;
  }
}

/**
 * Copies any value as plain JSON data, and throws at the limits. Circular references, getters
 * that throw, `__proto__` keys and functions are left out.
 */
export function snapshot(
  root: unknown,
  {
    reviseMember = (_, value) => value,
    reviseKey = (key) => key,
    reviseText = (text) => text,
  }: SnapshotOptions = {},
): unknown {
  const ancestors: unknown[] = [];
  let size = 0;

  function copy(value: unknown): unknown {
    size += isString(value) || isList(value) ? value.length : 1;
    if (size > MAX_BODY_SIZE) {
      throw new UnusableBodyError('too_large');
    }
    if (isString(value) || typeof value === 'bigint') {
      return reviseText(String(value));
    }
    if (isObject(value)) {
      return value instanceof Date ? value.toJSON() : copyObject(value);
    }
    return typeof value === 'function' ? undefined : value;
  }

  function copyObject(object: UnknownRecord): unknown {
    if (ancestors.includes(object)) {
      return undefined;
    }
    if (ancestors.length >= MAX_DEPTH) {
      throw new UnusableBodyError('too_deep');
    }
    ancestors.push(object);
    const result = isList(object) ? object.map((item) => copy(item) ?? null) : copyMembers(object);
    ancestors.pop();
    return result;
  }

  function copyMembers(owner: UnknownRecord): UnknownRecord {
    const result: UnknownRecord = {};
    for (const key of Object.keys(owner)) {
      size += key.length;
      const value = copy(reviseMember(key, readMember(owner, key), owner));
      if (value !== undefined && key !== '__proto__') {
        result[reviseKey(key)] = value;
      }
    }
    return result;
  }

  return copy(root);
}
