import { isList, isObject, isRecord, type UnknownRecord } from '../guards';
import type { FieldIssue } from '../types';
import { ANYTHING, createIssueCollector, LISTS, LOCATED, SENTENCES } from './issues';
import { cleanPath, FIELD_NAMES, locateMany } from './locate';
import { isToken, membersOf, pick, type Member } from './members';

/** Members of an envelope whose name says that they hold validation messages. */
const ERROR_CONTAINER =
  /(errors?|violations|issues|problems|messages?|modelstate)$|^(invalid|validation|fields$|extra$)/;

/** Finds the validation messages among the members of a body, and takes them out of it. */
export function readValidation(
  body: UnknownRecord,
  members: Member[],
  code: string | undefined,
  message: string | undefined,
): FieldIssue[] {
  const { issues, add, addSentence, collect, collectMember, finds } = createIssueCollector();
  const named = pick(
    members.filter(({ map }) => map !== 'errors'),
    [...FIELD_NAMES, 'target'],
    isToken,
  );
  // `details` is free-form: only the code tells whether its strings are messages or data.
  const detailsTrust =
    named || (code && !/valid/i.test(code))
      ? LISTS
      : /validat/i.test(code ?? '')
        ? ANYTHING
        : SENTENCES;

  for (const member of members) {
    const { name, value, map } = member;
    const found = finds(() => {
      if (map) {
        const trust = /^(errors?|message)$/.test(map)
          ? ANYTHING
          : /^d/.test(map)
            ? detailsTrust
            : LOCATED;
        if (!member.used) collectMember(member, '', trust, body);
      } else if (!isObject(value)) {
        if (!member.used && !code && !message && members.every((each) => !each.used))
          collectMember(member, '', SENTENCES);
      } else if (ERROR_CONTAINER.test(name)) {
        const many = isRecord(value) ? locateMany(membersOf(value)) : locateMany([member]);
        if (many && message) for (const path of many) add(path, message);
        else collect(value, '', ANYTHING);
      } else if (isList(value) && /^(details?|data)$/.test(name)) {
        collect(value, '', LISTS);
      } else {
        collectMember(member, '', (code ?? message) ? LOCATED : SENTENCES, body);
      }
    });
    if (found) member.value = undefined;
  }

  const text = message ?? code;
  if (text && ![...issues.values()].some(({ path }) => path)) {
    if (named) add(cleanPath(named), text);
    else if (/^\w+\/\S+ must /.test(text)) addSentence('', text);
  }
  return [...issues.values()];
}
