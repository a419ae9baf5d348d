import { isList, isString } from '../../guards';
import { isMessageListName, KEYS } from '../keys';
import { findMember, findText, statedIn, type Member } from '../members';
import { isRefusal } from '../statuses';
import { isProse } from '../text/sorts';
import { findFieldList, isNameList } from './locate';
import { toPath } from './paths';

/** The fields that the error as a whole is about, and the member that names them. */
interface NamedFields {
  member: Member;
  paths: string[];
}

/** Statuses at which a named `param` is an id in the URL, or has nothing to do with the failure. */
const NOT_ABOUT_A_PARAMETER = [404, 405, 410];
const FIELD_PATH = /^[\p{L}_][\p{L}\d_.[\]-]*$/u;

/** Members that show that a `path` is the request's or a procedure's. */
const REQUEST_NOTES = ['timestamp', 'method', 'httpstatus', 'locations', 'extensions'];

/** An envelope's `path` is a field only in a bare `{ path, message }`, such as Yup's. */
function findBarePath(members: readonly Member[]): Member<string | unknown[]> | undefined {
  const isFieldPath = (value: unknown): value is string | unknown[] =>
    isList(value) || (isString(value) && FIELD_PATH.test(value));
  const path = findMember(members, ['path', 'loc'], isFieldPath) ?? findText(members, ['pointer']);
  if (!path || path.map) {
    return undefined;
  }
  const keys = Object.keys(path.owner).map((key) => key.toLowerCase());
  const isBare = !keys.some((key) => REQUEST_NOTES.includes(key));
  return isBare && keys.some((key) => key !== path.key && isProse(path.owner[key]))
    ? path
    : undefined;
}

function findOneField(members: readonly Member[], status: number) {
  if (isRefusal(status)) {
    return (
      findText(members, [...KEYS.field, 'target', 'attr', 'attribute']) ?? findBarePath(members)
    );
  }
  if (status >= 500) {
    return undefined;
  }
  const stated = statedIn(members);
  return findText(stated, NOT_ABOUT_A_PARAMETER.includes(status) ? ['field'] : KEYS.field);
}

export function findNamedFields(all: readonly Member[], status: number): NamedFields | undefined {
  // In a map of messages, `field` is a field like any other.
  const members = all.filter(
    ({ map, value }) => !map || !(isMessageListName(map) || isProse(value)),
  );
  const one = findOneField(members, status);
  if (one) {
    return { member: one, paths: [toPath(one)] };
  }
  if (!isRefusal(status)) {
    return undefined;
  }
  // WordPress lists the missing parameters in `data`.
  const inData = members.filter(({ map }) => map === 'data');
  const many = findFieldList(members) ?? findMember(inData, ['params'], isNameList);
  return many && { member: many, paths: many.value };
}
