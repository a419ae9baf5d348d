import { isList, isObject, isRecord, isString, type UnknownRecord } from '../guards';
import { MAX_DEPTH } from '../limits';
import { parseText } from './decode';
import { isGraphQLError, locate } from './locate';
import { isToken, membersOf, MESSAGE_NAMES, pick, type Member } from './members';

/** Objects that hold the error itself, if they have a message or a code. */
const WRAPPER = /^((odata)?error|json|detail|status|extensions|fault|embedded)$/;

/** Objects that mostly map fields to messages, but now and then hold the error itself. */
const MAP_OR_WRAPPER = /^(errors|message|data)$/;

/** Objects of data about the error. */
const MAP = /^(details|meta(data)?|innererror)$/;

const ERROR_LIST = /^(errors?|(error)?messages)$/;

const isScalar = (value: unknown) => !isObject(value) && value !== null;

const statesError = (members: Member[]) =>
  pick(
    members.map((member) => ({ ...member })),
    [...MESSAGE_NAMES, 'code', 'errorcode', 'type'],
    isScalar,
  ) !== undefined;

function isEnvelope(name: string, inner: Member[], outer: Member[], mayHaveFields: boolean) {
  if (MAP.test(name) || !statesError(inner)) return name === 'embedded' || name === 'extensions';
  if (WRAPPER.test(name) || (!mayHaveFields && name !== 'data')) return true;
  if (inner.some((member) => member.name === 'code' && isToken(member.value))) return true;
  return (
    !outer.some((member) => member.name === 'message' && isString(member.value)) &&
    inner.every((member) => /^(detail|error|message|status(code)?)$/.test(member.name))
  );
}

/** In a list of errors that name no field, the first speaks for the response. */
function leadingError(list: unknown[], mayHaveFields: boolean): UnknownRecord | undefined {
  const [first] = list;
  if (isString(first)) return list.length === 1 || !mayHaveFields ? { title: first } : undefined;
  if (!isRecord(first) || !(first.error ?? statesError(membersOf(first)))) return undefined;
  const namesField = (item: unknown) => {
    const members = isRecord(item) ? membersOf(item) : [];
    return !isGraphQLError(members) && locate(members, true);
  };
  return mayHaveFields && list.some(namesField) ? undefined : first;
}

/** Django REST and Rails send the field errors alone, and a field may be called `message`. */
function isBareFieldMap(members: Member[]) {
  return (
    members.every(({ name, value }) => isObject(value) && !/^errors?$/.test(name)) &&
    members.some(({ value }) => isList(value))
  );
}

/**
 * Lists the members of a body together with those of the objects that it wraps the error in, the
 * outermost first. That makes `{ code }`, `{ error: { code } }` and `{ errors: [{ code }] }` alike.
 */
export function flatten(body: UnknownRecord, mayHaveFields: boolean): Member[] {
  const all: Member[] = [];

  function add(members: Member[], depth: number, map?: string) {
    for (const member of members) {
      member.map = map;
      all.push(member);
    }
    if (depth > MAX_DEPTH) return;
    for (const member of members) {
      const { name } = member;
      if (map && name !== 'json' && name !== 'error') continue;
      // Zod's issues travel as JSON in `message`.
      if (isString(member.value) && /^[[{]/.test(member.value) && MESSAGE_NAMES.includes(name)) {
        member.value = parseText(member.value);
      }

      const { value } = member;
      if (isList(value)) {
        const first =
          !map &&
          (ERROR_LIST.test(name) || name === 'message') &&
          leadingError(value, mayHaveFields);
        if (!first) continue;
        member.used = value.length === 1;
        add(membersOf(first), depth + 1);
      } else if (!isRecord(value)) {
        continue;
      } else if (name === 'data' && isList(body.errors)) {
        // GraphQL's partial result is the app's data, not a part of the error.
        member.value = undefined;
      } else if (name === 'message' && isString(value.value) && 'lang' in value) {
        member.value = value.value; // OData 2 and 3
      } else if (WRAPPER.test(name) || MAP_OR_WRAPPER.test(name) || MAP.test(name)) {
        const inner = membersOf(value);
        member.value = undefined;
        add(inner, depth + 1, isEnvelope(name, inner, members, mayHaveFields) ? undefined : name);
      }
    }
  }

  const members = membersOf(body);
  add(members, 0, mayHaveFields && isBareFieldMap(members) ? 'errors' : undefined);
  return all;
}
