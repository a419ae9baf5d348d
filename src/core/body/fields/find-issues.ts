import type { FoundIssue } from '../../error/field-issue';
import { isObject } from '../../guards';
import { isOneOf, KEYS } from '../keys';
import { holderOf, type Member } from '../members';
import { isRefusal } from '../statuses';
import { collect, collectEntry } from './collect';
import { findEchoes } from './echoes';
import { readValidatorText } from './field-sentences';
import { IssueList } from './issue-list';
import { findNamedFields } from './named-fields';
import { isAboutInput, Trust, trustIn, type Clues } from './trust';

function collectMember(member: Member, clues: Clues): Iterable<FoundIssue> {
  const { name, value, map } = member;
  const holder = holderOf(member);
  if (!map && (!isObject(value) || isOneOf(name, KEYS.technical))) {
    return [];
  }
  const trust = trustIn(holder, clues);
  // An unknown list is no list of errors, whose items could name a field by `name` alone.
  const path = !map && trust === Trust.located ? name : '';
  const place = { path, trust, isAboutInput: isAboutInput(holder, clues.status) };
  return map ? collectEntry(member, place) : collect(value, place);
}

function namesAField(found: Iterable<FoundIssue>): boolean {
  for (const { path } of found) {
    if (path) {
      return true;
    }
  }
  return false;
}

/**
 * Finds the validation messages among the members of a body, and the members that they took. A
 * message with an empty path is about the whole form.
 */
export function findIssues(
  members: readonly Member[],
  response: Omit<Clues, 'hasFields'>,
): { issues: FoundIssue[]; taken: Set<Member> } {
  const { status, code, sentence } = response;
  const list = new IssueList();
  const taken = new Set<Member>();
  const named = findNamedFields(members, status);
  const echoes = findEchoes(members, response);
  // Beside the sentence of a 401 or a 500, a list counts only if it has fields.
  const needsFields = !isRefusal(status) && sentence !== undefined;

  // Free-form data comes last, as it is trusted less once the fields are known.
  const isFreeForm = (member: Member) => isOneOf(holderOf(member), KEYS.freeForm);
  for (const group of [
    members.filter((member) => !isFreeForm(member)),
    members.filter(isFreeForm),
  ]) {
    const hasFields = list.hasFields || named !== undefined;
    for (const member of group.filter((candidate) => candidate !== named?.member)) {
      const isEcho = echoes.includes(member.map ? member.owner : member.value);
      const clues = { status, code, sentence, hasFields: hasFields || isEcho };
      if (needsFields && !namesAField(collectMember(member, clues))) {
        continue;
      }
      if (list.add(collectMember(member, clues))) {
        taken.add(member);
      }
    }
  }

  const summary = sentence ?? code;
  if (summary && !list.hasFields) {
    const source = named?.member.owner;
    list.add(
      named?.paths.map((path) => ({ path, message: summary, source })) ??
        readValidatorText(summary),
    );
  }
  if (named && !named.member.map) {
    taken.add(named.member);
  }
  return { issues: list.toArray(), taken };
}
