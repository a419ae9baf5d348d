import type { FoundIssue } from '../../error/field-issue';
import { isNumber, isObject, isRecord, isString } from '../../guards';
import { MAX_BODY_SIZE, MAX_FIELD_ERRORS, UnusableBodyError } from '../../limits';
import { isOneOf, KEYS } from '../keys';
import type { Member } from '../members';
import { isRefusal } from '../statuses';
import { toPlainText } from '../text/plain-text';
import { isProse } from '../text/sorts';
import { collect, collectEntry } from './collect';
import { readValidatorText } from './field-sentences';
import { findNamedFields } from './named-fields';
import { cleanPath } from './paths';
import { isAboutInput, Trust, trustIn, type Clues } from './trust';

/** Keeps each message once, and throws at the limits. */
class IssueList {
  private readonly issues = new Map<string, FoundIssue>();
  /** Counted because one long key or message can be repeated for thousands of fields. */
  private size = 0;
  hasFields = false;

  /** Returns whether there was any to add. */
  add(found: Iterable<FoundIssue>): boolean {
    const sizeBefore = this.size;
    for (const issue of found) {
      const { code, source } = issue;
      this.size += issue.path.length + issue.message.length;
      const path = cleanPath(issue.path);
      const message = toPlainText(issue.message, source);
      this.issues.set(`${path}\n${message}`, { path, message, code, source });
      this.hasFields ||= path !== '';
      if (this.issues.size > MAX_FIELD_ERRORS || this.size > MAX_BODY_SIZE) {
        throw new UnusableBodyError('too_large');
      }
    }
    return this.size > sizeBefore;
  }

  toArray(): FoundIssue[] {
    return [...this.issues.values()];
  }
}

const holderOf = ({ map, name }: Member) => map ?? name;

/** A record of the app's has numbers, addresses and ids in it, which a map of messages has not. */
function holdsValues(record: object): boolean {
  const isValue = (value: unknown) =>
    isNumber(value) || (isString(value) && /[@\d]/.test(value) && !isProse(value));
  return Object.values(record).some(isValue);
}

/** The objects among `data` and `fields` that are the input coming back. */
function findEchoes(members: readonly Member[]): unknown[] {
  const candidates = members
    .filter((member) => isOneOf(holderOf(member), ['data', 'fields']))
    .map(({ map, owner, value }) => (map ? owner : value));
  return [...new Set(candidates)].filter(isRecord).filter(holdsValues);
}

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
  const echoes = findEchoes(members);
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
