import { isObject, isString, type UnknownRecord } from '../guards';

/** What a client threw or returned. No client is imported, so any member may be absent. */
export type Thrown = UnknownRecord;

/** The value at a dotted path, such as `response.data`. */
export function valueAt(thrown: Thrown, path: string): unknown {
  return path
    .split('.')
    .reduce<unknown>((value, key) => (isObject(value) ? value[key] : undefined), thrown);
}

/** Whether a value was made to be thrown: an `Error`, one of another realm, or a copy of one. */
export function isException(value: unknown): boolean {
  if (!isObject(value)) {
    return false;
  }
  if (value instanceof Error || value.isAxiosError === true) {
    return true;
  }
  // A body with a stack in it also has a status.
  const hasStatus = Boolean(value.status ?? value.statusCode);
  return isString(value.stack) && isString(value.name) && !hasStatus;
}

/** A member that should be a string, or the empty string where it is not. */
export function textOf(value: unknown): string {
  return isString(value) ? value : '';
}
