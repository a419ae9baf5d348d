import { isString, isText, type UnknownRecord } from '../guards';

/** One member of an object in a body. */
export interface Member {
  key: string;
  /** The key without case, separators or an "error" before it: `error_code` and `Code` are one name. */
  name: string;
  value: unknown;
  /** The name of the object that holds it, where that is a map of fields or data. */
  map?: string;
}

export function membersOf(source: UnknownRecord, map?: string): Member[] {
  return Object.keys(source).map((key) => ({
    key,
    name: key.toLowerCase().replace(/hydra:|[-_.@]|^err(or)?_?(?=[cdmt])/g, ''),
    value: source[key],
    map,
  }));
}

/** The value of the first of `names` that passes `test`. */
export function pick<Value = string>(
  members: Member[],
  names: string[],
  test: (value: unknown) => unknown = isText,
): Value | undefined {
  for (const name of names) {
    for (const member of members) {
      if (member.name === name && test(member.value)) return member.value as Value;
    }
  }
}

/** The names under which a sentence stands, the most specific first. */
export const MESSAGE_NAMES = [
  'message',
  'msg',
  'defaultmessage',
  'detail',
  'description',
  'error',
  'reason',
  'statusmessage',
  'title',
];

/** One word of printable ASCII, as codes, ids and the names of fields are. */
export const isToken = (value: unknown): value is string =>
  isString(value) && /^[!-~]{1,200}$/.test(value);

/** Text with a space in it, or in another script. */
export const isProse = (value: unknown): boolean => isText(value) && !isToken(value);
