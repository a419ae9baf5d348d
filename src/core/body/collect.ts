import { isList, isRecord, isText, type UnknownRecord } from '../guards';
import { isGraphQLError } from './graphql';
import { joinPath, locate } from './locate';
import { isProse, isToken, membersOf, MESSAGE_NAMES, pick, type Member } from './members';
import { ANYTHING, LISTS, LOCATED, SENTENCES } from './trust';

/** Takes one validation message. An empty path stands for the whole form. */
export type Report = (path: string, message: string, code?: string, source?: UnknownRecord) => void;

/** Names that group fields where they stand at the top, such as the parts of a request. */
const TOP_GROUP = /^(fields|nested|json|body|query|params|details|properties)$/;

/** Reports the messages in one member of `parent`, under the path that its key gives. */
export const collectMember = (
  report: Report,
  { key, name, value }: Member,
  path: string,
  trust: number,
  parent?: UnknownRecord,
): void => {
  // Another service's response, and Joi's copy of the input.
  if (isRecord(value) && /^(upstream|_original)$/.test(key)) return;
  // A member that only groups messages is no part of their path.
  const isGroup =
    /errors$/.test(name) ||
    // The trees of Zod and Symfony
    (/^(properties|items)$/.test(name) && parent?.errors) ||
    (isRecord(value) &&
      (name === 'children' || (!path && TOP_GROUP.test(name) && !isText(value.message))));
  collect(report, value, isGroup ? path : joinPath(path, key), trust);
};

/** Reports the messages in a value, however it nests them. `index` is its place in a list. */
export const collect = (
  report: Report,
  value: unknown,
  path: string,
  trust: number,
  index = -1,
): void => {
  if (isList(value)) {
    value.forEach((item, at) => collect(report, item, path, trust, at));
  } else if (isRecord(value)) {
    if (!isGraphQLError(value)) collectObject(report, value, path, trust, index);
  } else if (isText(value)) {
    if (trust >= (isProse(value) ? (index < 0 ? SENTENCES : LISTS) : ANYTHING)) report(path, value);
  }
};

/** An object is one error, or else a map of fields. */
const collectObject = (
  report: Report,
  object: UnknownRecord,
  path: string,
  trust: number,
  index: number,
) => {
  const members = membersOf(object);
  const inList = index >= 0;
  // An item of a list that belongs to no field yet, and so is free to name one.
  const isListed = inList && !path;
  const located = locate(object, members, isListed);
  const code = pick(
    members,
    ['code', 'rule', 'keyword', 'error', 'reason', 'validatorkey', 'kind', 'type'],
    isToken,
  );
  // Under a field's name, `title` and `description` are more likely to be fields too.
  const names = located || isListed ? MESSAGE_NAMES : ['message', 'msg', 'error'];
  const message = pick(members, names, (text) => isText(text) && text !== code);
  // An error with no sentence is known by its code.
  const text = message ?? (trust >= (inList ? LISTS : ANYTHING) && (located ?? path) && code);

  if (located && (text || (inList && !isProse(located[0])))) {
    // It may have several messages, or be a node of class-validator's tree. The rest is an echo.
    const nested = [
      object.messages,
      object.errors,
      object.children,
      Object.entries(object.constraints ?? {}).map(([code, message]: unknown[]) => ({
        code,
        message,
      })),
    ];
    for (const ownPath of located) {
      if (text) report(ownPath, text, code, object);
      else collect(report, nested, joinPath(path, ownPath), trust);
    }
  } else {
    // No location of its own: the path so far is its field, and a code shows that it is an error.
    const isError =
      text && trust >= (inList || object.code ? LISTS : SENTENCES) && (inList || path);
    if (isError) report(path, text, code, object);
    const innerTrust = isError || (isListed && (code || trust < ANYTHING)) ? LOCATED : trust;
    // `[{ email: 'Taken' }]` is a list of errors, and `[{ qty: ['Too low'] }]` one of rows.
    const isRow = inList && (path || !isText(members[0]?.value));
    for (const member of members) {
      collectMember(report, member, isRow ? joinPath(path, `${index}`) : path, innerTrust, object);
    }
  }
};
