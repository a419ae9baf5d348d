import { isList, isRecord, isString, type UnknownRecord } from '../guards';
import { decodeBody } from './decode';
import { isGraphQLError } from './graphql';
import { locate } from './locate';
import { isProse, isToken, membersOf, MESSAGE_NAMES, pick, type Member } from './members';

/** Objects that hold data about the error. */
const DATA = /^(details|meta|innererror|validation)$/;

/** Objects that hold either the error itself or a map of fields. */
const WRAPPER = /^((api|odata)?errors?|messages?|data|detail|status|extensions|embedded|json)$/;

/** Names that are far more often an envelope's than a field's, unlike `title` or `description`. */
const ENVELOPE_NAMES = ['message', 'msg', 'detail', 'error', 'json'];

/** Whether a wrapper states the error. Otherwise its members are fields, whatever their names. */
function statesError(name: string, inner: Member[], outer: Member[], mayHaveFields: boolean) {
  if (/extensions|embedded/.test(name) || pick(inner, ['code'], isToken)) return true;
  if (!/errors|message|data/.test(name)) {
    return (
      !mayHaveFields ||
      pick(inner, [...ENVELOPE_NAMES, 'code', 'type', 'status', 'issues'], Boolean)
    );
  }
  if (!mayHaveFields) return pick(inner, MESSAGE_NAMES);
  // `{ errors: { detail } }` on its own is an error. Beside more, `detail` is a field.
  return !inner[1] && !pick(outer, ['message']) && pick(inner, ENVELOPE_NAMES);
}

/** In a list of errors that name no field, the first speaks for the response. */
function leadingError(list: unknown[], mayHaveFields: boolean): unknown {
  const [first, second] = list;
  if (isString(first)) return !(mayHaveFields && second) && { title: first };
  const namesField = (item: unknown) =>
    isRecord(item) && !isGraphQLError(item) && locate(item, membersOf(item), true);
  return (
    isRecord(first) &&
    (first.error ?? pick(membersOf(first), [...MESSAGE_NAMES, 'code'])) &&
    !(mayHaveFields && list.some(namesField)) &&
    first
  );
}

function unwrap(members: Member[], mayHaveFields: boolean): Member[] {
  let all = members;
  // No envelope has more members, and looking into thousands would take quadratic time.
  for (const member of members.slice(0, 50)) {
    const { name } = member;
    const isData = DATA.test(name);
    if (!isData && !WRAPPER.test(name)) continue;
    // Zod's issues travel as JSON in `message`.
    if (isString(member.value) && /^[[\s]*\{\s*"/.test(member.value)) {
      member.value = decodeBody(member.value);
    }

    const { value } = member;
    // Simple JWT's `messages` only add to its `detail`.
    const isAside = isData || (name === 'messages' && pick(members, MESSAGE_NAMES));
    const wrapped = isList(value) ? !isAside && leadingError(value, mayHaveFields) : value;
    if (!isRecord(wrapped)) continue;
    // OData 2 wraps a message with its language.
    const inner = membersOf(
      wrapped.lang && name === 'message' ? { message: wrapped.value } : wrapped,
    );
    const isMap =
      wrapped === value && (isData || !statesError(name, inner, members, mayHaveFields));
    all = all.concat(isMap ? membersOf(wrapped, name) : unwrap(inner, mayHaveFields));
    // A list stays, since each of its errors may be a validation message.
    if (wrapped === value) member.value = undefined;
  }
  return all;
}

/** Django REST and Rails send the field errors alone, and a field may be called `message`. */
function isField({ key, name, value }: Member, members: Member[]) {
  if (isList(value)) {
    // `errors` belongs to an envelope, unless this is Zod's tree. So does a lone `detail`.
    if (/^errors?$/i.test(key)) return pick(members, ['properties'], isRecord);
    return name !== 'detail' || members[1];
  }
  if (WRAPPER.test(name) || DATA.test(name)) return false;
  return isRecord(value) || (isProse(value) && !MESSAGE_NAMES.includes(name));
}

/**
 * Lists the members of a body together with those of the objects that it wraps the error in, the
 * outermost first. That makes `{ code }`, `{ error: { code } }` and `{ errors: [{ code }] }` alike.
 */
export function flatten(body: UnknownRecord, mayHaveFields: boolean): Member[] {
  // GraphQL's partial result is the app's data, not a part of the error.
  const members = membersOf(body).filter(({ key }) => key !== 'data' || !isList(body.errors));
  return mayHaveFields && members.every((member) => isField(member, members))
    ? membersOf(body, 'errors')
    : unwrap(members, mayHaveFields);
}
