import { isString, isText, type UnknownRecord } from '../guards';

/** One member of an object in a body. */
export interface Member {
  key: string;
  /** The key without case or separators, so that `request_id` and `RequestId` are one name. */
  name: string;
  value: unknown;
  /** Whether it has been read, and so stays out of `details`. */
  used: boolean;
  /** The name of the object that holds it, where that is a map of data and no envelope. */
  map?: string;
}

export const toName = (key: string): string => key.toLowerCase().replace(/^hydra:|[-_.@]/g, '');

export function membersOf(source: UnknownRecord): Member[] {
  return Object.keys(source).map((key) => ({
    key,
    name: toName(key),
    value: source[key],
    used: false,
    map: undefined,
  }));
}

/** Finds the first of `names` whose value passes `test`, and marks its member as used. */
export function pick<Value>(
  members: Member[],
  names: string[],
  test: ((value: unknown) => value is Value) | ((value: unknown) => unknown),
): Value | undefined {
  for (const name of names) {
    for (const member of members) {
      if (member.name !== name || !test(member.value)) continue;
      member.used = true;
      return member.value as Value;
    }
  }
  return undefined;
}

/** The names under which a sentence stands, the most specific first. */
export const MESSAGE_NAMES = [
  'errordescription',
  'message',
  'msg',
  'errormessage',
  'defaultmessage',
  'detail',
  'description',
  'error',
  'reason',
  'statusmessage',
  'title',
];

/** One word of printable ASCII, as codes and ids are. */
export const isToken = (value: unknown): value is string =>
  isString(value) && /^[!-~]{1,200}$/.test(value);

/** A token that no person would write: `invalid_token`, `NotFound`, `FORBIDDEN`. */
export const isIdentifier = (value: unknown): value is string =>
  isToken(value) && /^[A-Z]{3,}$|\w[_.]\w|[a-z][A-Z]/.test(value) && /^[\w.:/-]+$/.test(value);

export const isSentence = (value: unknown): value is string => isText(value) && !isToken(value);
