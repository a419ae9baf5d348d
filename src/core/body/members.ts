import { isString, isText, type UnknownRecord } from '../guards';

/** One member of an object in a body. */
export interface Member {
  key: string;
  /** The key without case, separators or a prefix such as "error": `error_code` is `code`. */
  name: string;
  value: unknown;
  /** The name of the object that holds it, where that is a map of fields or data. */
  map?: string;
}

export const membersOf = (source: UnknownRecord, map?: string): Member[] =>
  Object.keys(source).map((key) => ({
    key,
    name: key
      .toLowerCase()
      .replace(/hydra:|[-_.@]|^(err(or)?|response|default)_?(?=[cdmt]|s[tu])/g, ''),
    value: source[key],
    map,
  }));

/** The value of the first of `names` that passes `test`. */
export const pick = <Value = string>(
  members: Member[],
  names: string[],
  test: (value: unknown) => unknown = isText,
): Value | undefined => {
  for (const name of names) {
    for (const member of members) {
      if (member.name === name && test(member.value)) return member.value as Value;
    }
  }
};

/** The names under which a sentence stands, the most specific first. */
export const MESSAGE_NAMES = [
  'message',
  'msg',
  'detail',
  'description',
  'error',
  'reason',
  'statusmessage',
  'usermessage',
  'title',
  'text',
  'issue',
  'problem',
  'err',
];

/** One word of printable ASCII, as codes, ids and the names of fields are. */
export const isToken = (value: unknown): value is string =>
  isString(value) && /^[!-~]{1,200}$/.test(value);

/** Text with a space, a full stop or another script in it, or the word that validators say most. */
export const isProse = (value: unknown): value is string =>
  isText(value) && (!isToken(value) || /^required$|[.!]$/i.test(value));
