export type UnknownRecord = Record<string, unknown>;

/** An object or an array. */
export const isObject = (value: unknown): value is UnknownRecord =>
  !!value && typeof value === 'object';

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

export const isRecord = (value: unknown): value is UnknownRecord =>
  isObject(value) && !isList(value);

export const isString = (value: unknown): value is string => typeof value === 'string';

/** A finite number. */
export const isNumber = (value: unknown): value is number => Number.isFinite(value);

export const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';

/** A string that is not blank. */
export const isText = (value: unknown): value is string => isString(value) && /\S/.test(value);

/** A number that can be the status of a response. */
export const isStatus = (value: unknown): value is number =>
  isNumber(value) && value >= 200 && value < 600;

/** The result of `action`, or `undefined` if it throws. */
export const attempt = <Result>(action: () => Result): Result | undefined => {
  try {
    return action();
  } catch {
    return undefined;
  }
};
