export type UnknownRecord = Record<string, unknown>;

/** An object or an array. */
export function isObject(value: unknown): value is UnknownRecord {
  return typeof value === 'object' && value !== null;
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function isRecord(value: unknown): value is UnknownRecord {
  return isObject(value) && !isList(value);
}

export function isString(value: unknown): value is string {
  return typeof value === 'string';
}

/** A finite number. */
export function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

export function isBoolean(value: unknown): value is boolean {
  return typeof value === 'boolean';
}

/** A string that is not blank. */
export function isText(value: unknown): value is string {
  return isString(value) && /\S/.test(value);
}

/** A number that can be the status of a response. */
export function isStatus(value: unknown): value is number {
  return isNumber(value) && value >= 200 && value < 600;
}

/** The result of `action`, or `undefined` if it throws. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
