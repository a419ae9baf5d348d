import { isList, isObject, isRecord, isString, isText, type UnknownRecord } from '../guards';
import { decodeBody } from './decode';
import { holdsMessages, isField, isFieldMap } from './fields/field-map';
import { readListedSentence } from './fields/field-sentences';
import { isGraphQLError, locate } from './fields/locate';
import { isOneOf, isWrapperName, KEYS } from './keys';
import { findMember, findText, membersOf, type Member } from './members';
import { findOtherProse } from './sentence';
import { isRefusal } from './statuses';
import { isProse, isSentence } from './text/sorts';

const JSON_TEXT = /^[[\s]*\{\s*"/;
const LANGUAGE_TAG = /^[a-z]{2}(?:[-_][A-Za-z]{2,4})?$/;

/** No envelope has more, and comparing thousands with each other would take quadratic time. */
const MAX_WRAPPERS = 20;

/** The value of a wrapper as it is meant: JSON text parsed, a text in several languages as one. */
function toMeantValue(value: unknown): unknown {
  // Zod's issues travel as JSON in `message`.
  if (isString(value) && JSON_TEXT.test(value)) {
    return decodeBody(value);
  }
  if (!isRecord(value)) {
    return value;
  }
  // OData 2 wraps a message with its language.
  if (isText(value.lang) && isText(value.value)) {
    return value.value;
  }
  const isTranslated =
    isText(value.en) && Object.keys(value).every((key) => LANGUAGE_TAG.test(key));
  return isTranslated ? value.en : value;
}

/** Whether a wrapper states the error. If not, it holds fields or data, whatever their names. */
function statesError(name: string, inner: Member[], outer: Member[], status: number): boolean {
  if (isOneOf(name, KEYS.aside)) {
    return false;
  }
  if (!isOneOf(name, KEYS.map)) {
    return !isFieldMap(inner, status);
  }
  if (findText(inner, ['code'], (text) => !isProse(text))) {
    return true;
  }
  if (name === 'data' && findMember(inner, ['error'], isRecord)) {
    return true;
  }
  // A `title` in `data` is that of the app's own record, and in a refusal it is a field.
  const mayHaveTitle = name !== 'data' && !isRefusal(status);
  if (!findText(inner, mayHaveTitle ? KEYS.sentence : [...KEYS.nestedSentence, 'detail'])) {
    return false;
  }
  // `{ errors: { detail } }` is an error. Beside a message or a field, `detail` is a field too.
  const isBesideMessage = name !== 'data' && !!findText(outer, ['message']);
  return !isRefusal(status) || !(isBesideMessage || inner.some(isFieldWithMessage));
}

function isFieldWithMessage(member: Member): boolean {
  if (!isField(member) || isOneOf(member.name, KEYS.arguments)) {
    return false;
  }
  return isProse(member.value) || holdsMessages(member.value);
}

function namesField(item: unknown): boolean {
  if (!isRecord(item) || isGraphQLError(item)) {
    return false;
  }
  return !!locate(item, membersOf(item), { isListed: true, isAboutInput: true, isError: true });
}

/** In a list of errors that name no field, the first speaks for the response. */
function findLeadingError(list: unknown[], status: number): UnknownRecord | undefined {
  const [first] = list;
  if (isString(first)) {
    const isValidation = isRefusal(status) && (list.length > 1 || !!readListedSentence(first));
    return isValidation ? undefined : { title: first };
  }
  if (!isRecord(first) || (isRefusal(status) && list.some(namesField))) {
    return undefined;
  }
  const members = membersOf(first);
  if (findText(members, [...KEYS.sentence, 'code'])) {
    return first;
  }
  // In a refusal, `[{ email: 'Is taken.' }]` is a field.
  return !isRefusal(status) && findOtherProse(members) ? first : undefined;
}

/** The members that a wrapper adds to those of its envelope. */
function lookInto({ name, value }: Member, outer: Member[], status: number): Member[] {
  if (isRecord(value)) {
    const inner = membersOf(value);
    return statesError(name, inner, outer, status) ? unwrap(inner, status) : membersOf(value, name);
  }
  // A list only adds to a sentence that stands beside it.
  if (
    !isList(value) ||
    isOneOf(name, KEYS.aside) ||
    findText(outer, ['detail', 'error'], isSentence)
  ) {
    return [];
  }
  const leadingError = findLeadingError(value, status);
  return leadingError ? unwrap(membersOf(leadingError), status) : [];
}

function unwrap(sent: Member[], status: number): Member[] {
  const members = sent.map((member) =>
    isWrapperName(member.name) ? { ...member, value: toMeantValue(member.value) } : member,
  );
  const wrappers = members
    .filter(({ name, value }) => isObject(value) && isWrapperName(name))
    .slice(0, MAX_WRAPPERS);
  // An object gives way to its members. A list stays, since it may hold validation messages.
  const kept = members.filter((member) => !isRecord(member.value) || !wrappers.includes(member));
  return kept.concat(...wrappers.map((wrapper) => lookInto(wrapper, members, status)));
}

/** An empty map does not count: Feathers sends one, and has its errors in `data`. */
function listsErrors(members: Member[]): boolean {
  const isFilled = (value: unknown): value is unknown =>
    isList(value)
      ? value.length > 0
      : isRecord(value) && (holdsMessages(value) || Object.values(value).some(isProse));
  return (
    !!findMember(members, ['error', 'detail'], isList) ||
    !!findMember(members, ['errors'], isFilled)
  );
}

/**
 * Lists the members of a body together with those of the objects that it wraps the error in, the
 * outermost first. That makes `{ code }`, `{ error: { code } }` and `{ errors: [{ code }] }` alike.
 */
export function flatten(envelope: UnknownRecord, status: number): Member[] {
  const members = membersOf(envelope);
  if (isFieldMap(members, status)) {
    return membersOf(envelope, 'errors');
  }
  if (!listsErrors(members)) {
    return unwrap(members, status);
  }
  // Beside the errors stands the app's own data: an echo of the input, or a partial result.
  return unwrap(
    members.filter(({ key }) => key !== 'data' && key !== 'body'),
    status,
  );
}
