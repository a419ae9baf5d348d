import { isList, isObject, isText } from '../core/guards';

/** The value at a path of keys in a body, or `undefined`. */
export function valueAt(body: unknown, ...keys: (string | number)[]): unknown {
  return keys.reduce((value, key) => (isObject(value) ? value[key] : undefined), body);
}

export function textAt(body: unknown, ...keys: (string | number)[]): string | undefined {
  const value = valueAt(body, ...keys);
  return isText(value) ? value : undefined;
}

export function listAt(body: unknown, ...keys: (string | number)[]): unknown[] {
  const value = valueAt(body, ...keys);
  return isList(value) ? value : [];
}
