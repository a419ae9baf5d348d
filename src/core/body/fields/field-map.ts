import { isBoolean, isList, isObject, isRecord, isString } from '../../guards';
import { isOneOf, isWrapperName, KEYS } from '../keys';
import type { Member } from '../members';
import { isErrorStatus, isRefusal } from '../statuses';
import { isProse } from '../text/sorts';

/** Lists under these names are the envelope's, even where nothing else stands beside them. */
const ENVELOPE_LISTS = ['error', 'errors', 'messages', 'detail'];

const READS_ON = /^(?:must|should|is|can't|cannot) /;

/** A `title` is the error's, unless it is spoken of: "must not be blank", "Title is required". */
function isAboutItself(key: string, text: string): boolean {
  const subject = `${key.toLowerCase()} `;
  const lowerCase = text.toLowerCase();
  return READS_ON.test(lowerCase.startsWith(subject) ? lowerCase.slice(subject.length) : text);
}

/** Whether a member looks like a field with its messages. A field may well be called `message`. */
export function isField({ key, name, value }: Member): boolean {
  if (isList(value)) {
    return !isOneOf(name, ENVELOPE_LISTS);
  }
  if (isWrapperName(name) || isOneOf(name, KEYS.technical)) {
    return false;
  }
  if (!isString(value)) {
    return isRecord(value) && !name.endsWith('errors');
  }
  return isProse(value) && (!isOneOf(name, KEYS.sentence) || isAboutItself(key, value));
}

function isSentenceList(value: unknown): boolean {
  return isList(value) && isProse(value[0]);
}

/** Whether a value has a list of sentences at any depth. */
export function holdsMessages(value: unknown): boolean {
  return isSentenceList(value) || (isObject(value) && Object.values(value).some(holdsMessages));
}

/** What a handler adds to a bare map: `status_code: 400`, `success: false`. */
function isFlag({ value }: Member): boolean {
  return isBoolean(value) || isErrorStatus(value);
}

function mayBeField({ key, name }: Member): boolean {
  return !isWrapperName(name) && !isOneOf(name, KEYS.technical) && !/^err/i.test(key);
}

/**
 * Django REST and Rails send the field errors alone. One plain field shows that those beside it
 * are fields too, even one called `data` or `meta`. A nested field shows that only if all hold
 * messages, since it may as well be an envelope's map of errors.
 */
export function isFieldMap(members: readonly Member[], status: number): boolean {
  const entries = members.filter((member) => !isFlag(member));
  if (!isRefusal(status)) {
    const isPlainField = (member: Member) => mayBeField(member) && isSentenceList(member.value);
    return status < 500 && entries.length > 0 && entries.every(isPlainField);
  }
  if (members.every(isField)) {
    return true;
  }
  if (!entries.every(({ key, value }) => isObject(value) && !/^err/i.test(key))) {
    return false;
  }
  const fields = entries.filter(mayBeField);
  if (fields.some(({ value }) => isSentenceList(value))) {
    return true;
  }
  return fields.length > 0 && entries.every(({ value }) => holdsMessages(value));
}
