import { isList, isObject, isRecord, isString, type UnknownRecord } from '../guards';
import { isSentence } from './code';
import { decodeBody } from './decode';
import { isGraphQLError } from './graphql';
import { locate } from './locate';
import { isProse, isToken, membersOf, MESSAGE_NAMES, pick, type Member } from './members';

/** The members that are looked into. Most hold the error itself. */
const WRAPPER =
  /^(details?|validation|context|messages?|msg|meta|(meta)?data|\w*error|errors|err|status|result|response|extensions|embedded|json)$/;

/** Wrappers that only hold data about the error. */
const ASIDE = /details|validation|context|inner/;

/** Whether a member looks like a field with its messages. A field may well be called `message`. */
const isField = ({ key, name, value }: Member) => {
  if (isList(value)) return !/^(error(s|messages)?|detail)$/i.test(key);
  if (WRAPPER.test(name)) return false;
  // A `title` is the error's, unless it reads on from its name: "must not be blank".
  return isProse(value)
    ? !MESSAGE_NAMES.includes(name) || /^(must|is )/.test(value)
    : isRecord(value);
};

const isSentenceList = (value: unknown) => isList(value) && isProse(value[0]);

/** Whether a value has a list of sentences at any depth. */
const holdsMessages = (value: unknown): boolean =>
  isSentenceList(value) || (isObject(value) && Object.values(value).some(holdsMessages));

/**
 * Django REST and Rails send the field errors alone, at times with a `status_code` added. One
 * plain field shows that those beside it are fields too, even one called `data` or `meta`. A nested
 * field shows that only if all hold messages, since it may as well be an envelope's map of errors.
 */
const isFieldMap = (members: Member[]) => {
  const allHoldMessages = members.every(({ value }) => holdsMessages(value));
  return (
    members.every(isField) ||
    (members.every(({ key, value }) =>
      isObject(value) ? !/^err/i.test(key) : key === 'status_code',
    ) &&
      members.some(
        ({ name, value }) => !WRAPPER.test(name) && (allHoldMessages || isSentenceList(value)),
      ))
  );
};

/** Whether a wrapper states the error. If not, it holds fields or data, whatever their names. */
const statesError = (name: string, inner: Member[], outer: Member[], mayHaveFields: boolean) => {
  if (ASIDE.test(name)) return false;
  // `error` or `result` usually is the error, while `errors` or `data` usually is a map.
  if (!/errors|message|meta|^data/.test(name)) return !(mayHaveFields && isFieldMap(inner));
  return (
    pick(inner, ['code'], (value) => isToken(value) && !isProse(value)) ??
    // `{ errors: { detail } }` is an error. Beside a message or a field, `detail` is a field too.
    (!(mayHaveFields && (pick(outer, ['message']) ?? inner.some(isField))) &&
      pick(inner, ['message', 'msg', 'detail', 'error'], (value) => !isList(value)))
  );
};

/** In a list of errors that name no field, the first speaks for the response. */
const leadingError = (list: unknown[], mayHaveFields: boolean): unknown => {
  const [first, second] = list;
  if (isString(first)) return !(mayHaveFields && second) && { title: first };
  const namesField = (item: unknown) =>
    isRecord(item) && !isGraphQLError(item) && locate(item, membersOf(item), true);
  return (
    isRecord(first) &&
    pick(membersOf(first), [...MESSAGE_NAMES, 'code']) &&
    !(mayHaveFields && list.some(namesField)) &&
    first
  );
};

const unwrap = (members: Member[], mayHaveFields: boolean): Member[] => {
  let all = members;
  // No envelope has more members, and looking into thousands would take quadratic time.
  for (const member of members.slice(0, 50)) {
    const { name } = member;
    if (!WRAPPER.test(name)) continue;
    // Zod's issues travel as JSON in `message`.
    if (isString(member.value) && /^[[\s]*\{\s*"/.test(member.value)) {
      member.value = decodeBody(member.value);
    }

    const { value } = member;
    if (isList(value)) {
      // A list only adds to a sentence beside it. It stays, since it may hold validation messages.
      if (ASIDE.test(name) || pick(members, ['detail', 'error'], isSentence)) continue;
      const first = leadingError(value, mayHaveFields);
      if (isRecord(first)) all = all.concat(unwrap(membersOf(first), mayHaveFields));
    } else if (isRecord(value)) {
      // OData 2 wraps a message with its language.
      const inner = membersOf(value.lang && name === 'message' ? { message: value.value } : value);
      const isError = statesError(name, inner, members, mayHaveFields);
      all = all.concat(isError ? unwrap(inner, mayHaveFields) : membersOf(value, name));
      member.value = undefined;
    }
  }
  return all;
};

/**
 * Lists the members of a body together with those of the objects that it wraps the error in, the
 * outermost first. That makes `{ code }`, `{ error: { code } }` and `{ errors: [{ code }] }` alike.
 */
export const flatten = (body: UnknownRecord, mayHaveFields: boolean): Member[] => {
  const members = membersOf(body);
  if (mayHaveFields && isFieldMap(members)) return membersOf(body, 'errors');
  // Beside the errors stands the app's own data: an echo of the input, or a partial result.
  // An empty map does not count: Feathers sends one, and has its errors in `data`.
  const hasErrors = isList(body.errors ?? body.error ?? body.detail) || holdsMessages(body.errors);
  return unwrap(
    members.filter(({ key }) => !hasErrors || !/^(data|body)$/.test(key)),
    mayHaveFields,
  );
};
