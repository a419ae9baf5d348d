import { isList, isObject } from '../guards';
import { giveUp, MAX_BODY_SIZE, MAX_FIELD_ERRORS } from '../limits';
import type { FoundIssue } from '../error/field-issue';
import { findLeadingPath, readFieldSentences } from './field-sentences';
import { collect, collectMember, type Report } from './collect';
import { cleanPath, FIELD_NAMES, locateMany, toPath } from './locate';
import { isProse, pick, type Member } from './members';
import { ANYTHING, LISTS, LOCATED, SENTENCES } from './trust';

/** Names that promise validation messages. */
const CONTAINER =
  /(^error|errors|messages?|violations|issues|problems)$|^(invalid|modelstate|fields|extra$)/;

/** Only a hint, such as the code, tells whether the strings in free-form data are messages. */
const trustFor = (holder: string, hint = '') => {
  if (CONTAINER.test(holder)) return ANYTHING;
  if (!/^(details?|data|validation|properties)$/.test(holder)) return LOCATED;
  if (holder === 'details' && /validat/i.test(hint)) return ANYTHING;
  return /valid|^$/i.test(hint) ? SENTENCES : LISTS;
};

/** The fields that the error as a whole is about. */
const namedFields = (members: Member[]) => {
  const outer = members.filter(
    ({ map, value }) => !map || !(CONTAINER.test(map) || isProse(value)),
  );
  // Yup's `path` is a field. Elsewhere it is the URL's, or the name of a procedure.
  const field = pick(outer, [...FIELD_NAMES, pick(members, ['inner'], isList) ? 'path' : 'target']);
  return field ? [toPath(field)] : locateMany(outer);
};

/**
 * Finds the validation messages among the members of a body, and takes them out of it. One with
 * an empty path is about the whole form.
 */
export const takeIssues = (members: Member[], code?: string, summary = code): FoundIssue[] => {
  const issues = new Map<string, FoundIssue>();
  let size = 0;

  const report: Report = (rawPath, message, rule, source) => {
    // Counted because one long key or message can be repeated for thousands of fields.
    size += rawPath.length + message.length;
    const path = cleanPath(rawPath || (source ? '' : findLeadingPath(message)));
    issues.set(`${path}\n${message}`, { path, message, code: rule, source });
    if (issues.size > MAX_FIELD_ERRORS || size > MAX_BODY_SIZE) giveUp('too_large');
  };

  const named = namedFields(members);

  for (const member of members) {
    const { name, value, map } = member;
    const holder = map ?? name;
    // Beside a named field, the rest is data about it. And `data` may well be the app's own.
    const hint = named ? 'none' : holder === 'data' ? (code ?? summary) : code;
    const trust = trustFor(holder, hint);
    const before = size;
    if (map) collectMember(report, member, '', trust);
    else if (isObject(value) && value !== (named as unknown))
      collect(report, value, trust ? '' : name, trust);
    if (size > before || (!map && value === named?.[0])) member.value = undefined;
  }

  const hasFields = [...issues.values()].some(({ path }) => path);
  if (summary && !hasFields) for (const path of named ?? []) report(path, summary);
  if (summary && !hasFields && !named) {
    for (const issue of readFieldSentences(summary)) report(issue.path, issue.message, issue.code);
    const isListed = members.some(({ name, value }) => name === 'message' && isList(value));
    if (isListed && findLeadingPath(summary)) report('', summary);
  }
  return [...issues.values()];
};
