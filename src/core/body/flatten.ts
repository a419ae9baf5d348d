import { isList, isRecord, isString, isText, type UnknownRecord } from '../guards';
import { MAX_WRAPPERS } from '../limits';
import { decodeBody } from './decode';
import { isGraphQLError, locate } from './locate';
import { isToken, membersOf, MESSAGE_NAMES, pick, type Member } from './members';

/** Objects that hold data about the error. */
const DATA = /^(details|meta|innererror|validation)$/;

/** Objects that hold either the error itself or a map of fields. */
const WRAPPER = /^((api|odata)?errors?|messages?|data|detail|status|extensions|embedded|json)$/;

/** Whether a wrapper states the error. Otherwise its members are fields, whatever their names. */
function statesError(name: string, inner: Member[], outer: Member[], mayHaveFields: boolean) {
  if (/extensions|embedded/.test(name) || pick(inner, ['code'], isToken)) return true;
  if (mayHaveFields && /errors|message|data/.test(name)) {
    // On its own, `{ errors: { detail } }` is an error, while `{ errors: { title } }` is a field.
    return !inner[1] && !pick(outer, ['message']) && pick(inner, ['message', 'detail', 'error']);
  }
  return pick(inner, MESSAGE_NAMES) ?? pick(inner, ['json', 'issues'], Boolean);
}

const namesField = (item: unknown) =>
  isRecord(item) && !isGraphQLError(item) && locate(item, membersOf(item), true);

/** In a list of errors that name no field, the first speaks for the response. */
function leadingError(list: unknown[], mayHaveFields: boolean): unknown {
  const [first, second] = list;
  if (isString(first)) return !(mayHaveFields && second) && { title: first };
  return (
    isRecord(first) &&
    (first.error ?? pick(membersOf(first), [...MESSAGE_NAMES, 'code'])) &&
    !(mayHaveFields && list.some(namesField)) &&
    first
  );
}

function unwrap(members: Member[], mayHaveFields: boolean, depth: number): Member[] {
  let all = members;
  for (const member of members) {
    const { name } = member;
    const isData = DATA.test(name);
    if (depth > MAX_WRAPPERS || !(isData || WRAPPER.test(name))) continue;
    // Zod's issues travel as JSON in `message`.
    if (isString(member.value) && /^[[\s]*\{\s*"/.test(member.value)) {
      member.value = decodeBody(member.value);
    }

    const { value } = member;
    const wrapped = isList(value) ? !isData && leadingError(value, mayHaveFields) : value;
    if (!isRecord(wrapped)) continue;
    // OData 2 wraps a message with its language.
    const inner = membersOf(
      wrapped.lang && name === 'message' ? { message: wrapped.value } : wrapped,
    );
    const isMap =
      wrapped === value && (isData || !statesError(name, inner, members, mayHaveFields));
    all = all.concat(isMap ? membersOf(wrapped, name) : unwrap(inner, mayHaveFields, depth + 1));
    // A list stays, since each of its errors may be a validation message.
    if (wrapped === value) member.value = undefined;
  }
  return all;
}

/** Django REST and Rails send the field errors alone, and a field may be called `message`. */
function isField({ name, value }: Member, body: UnknownRecord) {
  // Zod's tree has a list of `errors` beside its `properties`.
  if (isList(value)) return !/^errors?$/.test(name) || body.properties;
  const isEnvelopeName = WRAPPER.test(name) || DATA.test(name) || MESSAGE_NAMES.includes(name);
  return !isEnvelopeName && (isRecord(value) || (isText(value) && !isToken(value)));
}

/**
 * Lists the members of a body together with those of the objects that it wraps the error in, the
 * outermost first. That makes `{ code }`, `{ error: { code } }` and `{ errors: [{ code }] }` alike.
 */
export function flatten(body: UnknownRecord, mayHaveFields: boolean): Member[] {
  // GraphQL's partial result is the app's data, not a part of the error.
  const members = membersOf(body).filter(({ key }) => key !== 'data' || !isList(body.errors));
  return mayHaveFields && members.every((member) => isField(member, body))
    ? membersOf(body, 'errors')
    : unwrap(members, mayHaveFields, 0);
}
