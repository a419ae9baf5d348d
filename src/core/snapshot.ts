import { attempt, isList, isObject, isString, type UnknownRecord } from './guards';
import { giveUp, MAX_BODY_SIZE, MAX_DEPTH } from './limits';

/** Changes a member before it is copied. A value of `undefined` leaves the member out. */
type Revise = (key: string, value: unknown) => unknown;

/**
 * Copies any value as plain JSON data, or gives up at the limits. Circular references, getters
 * that throw, `__proto__` keys and functions are left out.
 */
export const snapshot = (
  root: unknown,
  revise?: Revise,
  clean = (text: string) => text,
): unknown => {
  const ancestors: unknown[] = [];
  let size = 0;

  const copy = (value: unknown): unknown => {
    size += isString(value) || isList(value) ? value.length : 1;
    if (size > MAX_BODY_SIZE) giveUp('too_large');
    if (value instanceof Date) return value.toJSON();
    if (isString(value) || typeof value === 'bigint') return clean(`${value}`);
    if (!isObject(value)) return typeof value === 'function' ? undefined : value;
    if (ancestors.includes(value)) return undefined;
    if (ancestors.push(value) > MAX_DEPTH) giveUp('too_deep');
    const result = isList(value) ? value.map((item) => copy(item) ?? null) : copyMembers(value);
    ancestors.pop();
    return result;
  };

  const copyMembers = (source: UnknownRecord) => {
    const result: UnknownRecord = {};
    for (const key of Object.keys(source)) {
      size += key.length;
      const member = attempt(() => source[key]);
      const value = copy(revise ? revise(key, member) : member);
      if (value !== undefined && key !== '__proto__') result[clean(key)] = value;
    }
    return result;
  };

  return copy(root);
};
