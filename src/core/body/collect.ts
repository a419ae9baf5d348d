import { isList, isRecord, isText, type UnknownRecord } from '../guards';
import { isGraphQLError } from './graphql';
import { joinPath, locate } from './locate';
import { isProse, isToken, membersOf, MESSAGE_NAMES, pick, type Member } from './members';
import { ANYTHING, LISTS, LOCATED, SENTENCES } from './trust';

/** Takes one validation message. An empty path stands for the whole form. */
export type Report = (path: string, message: string, code?: string) => void;

/** Whether a member only groups messages, so that its key is no part of their path. */
function isGroup({ key, name, value }: Member, path: string, parent: UnknownRecord) {
  if (name.endsWith('errors')) return true;
  // The trees of Zod and Symfony
  if (/^(properties|items)$/.test(name)) return isList(parent.errors);
  if (!isRecord(value)) return !path && /^(base|root)$/.test(key);
  return (
    name === 'children' ||
    (!path && /^(fields|nested|json|body|query|params|details)$/.test(name) && !value.message)
  );
}

/** Reports the messages in one member of `parent`, under the path that its key gives. */
export function collectMember(
  report: Report,
  member: Member,
  path: string,
  trust: number,
  parent: UnknownRecord,
): void {
  const { key, value } = member;
  // Another service's response, and Joi's copy of the input.
  if (isRecord(value) && /^(upstream|_original)$/.test(key)) return;
  collect(report, value, isGroup(member, path, parent) ? path : joinPath(path, key), trust);
}

/** Reports the messages in a value, however it nests them. `index` is its place in a list. */
export function collect(
  report: Report,
  value: unknown,
  path: string,
  trust: number,
  index = -1,
): void {
  const isTrusted = trust >= (index < 0 ? SENTENCES : LISTS);
  if (isList(value)) {
    value.forEach((item, at) => collect(report, item, path, trust, at));
  } else if (isRecord(value)) {
    if (!isGraphQLError(value)) collectObject(report, value, path, trust, index, isTrusted);
  } else if (isProse(value) ? isTrusted : trust === ANYTHING && isToken(value)) {
    report(path, value as string);
  }
}

/** An object is one error, or else a map of fields. */
function collectObject(
  report: Report,
  object: UnknownRecord,
  path: string,
  trust: number,
  index: number,
  isTrusted: boolean,
) {
  const members = membersOf(object);
  const inList = index >= 0;
  const isListed = inList && !path;
  const located = locate(object, members, isListed);
  const code = pick(
    members,
    ['code', 'rule', 'keyword', 'tag', 'error', 'reason', 'type'],
    isToken,
  );
  // Under a field's name, `title` and `description` are more likely to be fields too.
  const names = located || isListed ? MESSAGE_NAMES : ['message', 'msg', 'error'];
  const message = pick(members, names, (text) => isText(text) && text !== code);
  const text = message ?? (inList && isTrusted && (located ?? path) ? code : undefined);
  const { messages, constraints, children } = object;

  if (located && inList && (constraints ?? children)) {
    // class-validator's tree, in which each error names only the end of its path
    const ownPath = joinPath(path, located.join());
    collect(report, [Object.values(constraints ?? {}), children], ownPath, trust);
  } else if (located && (text ?? isList(messages))) {
    // Grape gives several messages for several fields.
    for (const ownPath of located) {
      if (text) report(ownPath, text, code);
      else collect(report, messages, ownPath, trust);
    }
  } else {
    // No location of its own: the path so far is its field, and a code shows that it is an error.
    const isError = text && (isTrusted || (trust && object.code)) && (inList || path);
    if (isError) report(path, text, code);
    const innerTrust = isError || (isListed && trust < ANYTHING) ? LOCATED : trust;
    // `[{ email: 'Taken' }]` is a list of errors, and `[{ qty: ['Too low'] }]` one of rows.
    const isRow = inList && (path || !isText(members[0]?.value));
    for (const member of members) {
      collectMember(report, member, isRow ? joinPath(path, index) : path, innerTrust, object);
    }
  }
}
