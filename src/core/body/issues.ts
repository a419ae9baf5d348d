import { isObject, type UnknownRecord } from '../guards';
import { giveUp, MAX_BODY_SIZE, MAX_FIELD_ERRORS } from '../limits';
import type { FieldIssue } from '../types';
import { collect, collectMember, type Report } from './collect';
import { cleanPath, FIELD_NAMES, locateMany, toPath } from './locate';
import { isToken, pick, type Member } from './members';
import { ANYTHING, LISTS, LOCATED, SENTENCES } from './trust';

/** Names that promise validation messages. */
const CONTAINER = /(error|violation|issue|problem|message)s?$|^(invalid|modelstate|fields|extra$)/;

/** Names of free-form data, which may be validation messages. */
const FREE_FORM = /^(details?|data|validation)$/;

/** Only the code tells whether the strings in free-form data are messages. */
function trustFor(code = '') {
  if (/validat/i.test(code)) return ANYTHING;
  return /valid|^$/i.test(code) ? SENTENCES : LISTS;
}

/** The fields that the error as a whole is about. */
function namedFields(members: Member[]) {
  const outer = members.filter(({ map = '' }) => !CONTAINER.test(map));
  const field = pick(outer, [...FIELD_NAMES, 'target'], isToken);
  return field ? [toPath(field)] : locateMany(outer);
}

/**
 * Finds the validation messages among the members of a body, and takes them out of it. One with
 * an empty path is about the whole form.
 */
export function takeIssues(
  body: UnknownRecord,
  members: Member[],
  code?: string,
  summary = code,
): FieldIssue[] {
  const issues = new Map<string, FieldIssue>();
  let size = 0;
  let hasFields = false;

  const report: Report = (rawPath, message, rule) => {
    // Counted because one long key or message can be repeated for thousands of fields.
    size += rawPath.length + message.length;
    const path = cleanPath(rawPath);
    hasFields ||= !!path;
    issues.set(`${path}\n${message}`, { path, message, code: rule });
    if (issues.size > MAX_FIELD_ERRORS || size > 2 * MAX_BODY_SIZE) giveUp('too_large');
  };

  const named = namedFields(members);
  const trustIn = (holder: string) =>
    CONTAINER.test(holder)
      ? ANYTHING
      : FREE_FORM.test(holder)
        ? named
          ? LISTS
          : trustFor(code)
        : LOCATED;

  for (const member of members) {
    const { name, value, map } = member;
    const before = size;
    if (map) collectMember(report, member, '', trustIn(map), body);
    else if (isObject(value) && value !== (named as unknown))
      collect(report, value, trustIn(name) ? '' : name, trustIn(name));
    if (size > before || (!map && value === named?.[0])) member.value = undefined;
  }

  if (summary && !hasFields) for (const path of named ?? []) report(path, summary);
  return [...issues.values()];
}
