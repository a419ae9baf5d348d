import { isList, isRecord, isString, isText, type UnknownRecord } from '../../guards';
import { isOneOf, KEYS } from '../keys';
import { findMember, findText, membersOf, type Member } from '../members';
import { isProse, isToken } from '../text/sorts';
import { joinPath, toPath } from './paths';

interface LocateOptions {
  /** The error is an item of a list that belongs to no field. */
  isListed: boolean;
  /** The status or the list's name shows that the input is at fault. */
  isAboutInput: boolean;
  /** The object is known to be an error, and no record of the app's. */
  isError: boolean;
}

const LOCATION_NAMES = [...KEYS.field, ...KEYS.location];

/** What stands in `name` or `key` where that is the error's own: `NotFoundError`, `errors.gone`. */
const ERROR_NAME = /(?:Error|Exception)$|^errors?[._]|^[A-Z\d]+_[A-Z\d_]+$/;

/** The `path` of a GraphQL error is a place in the query's result, and never names an input. */
export function isGraphQLError(error: UnknownRecord): boolean {
  return isText(error.message) && !!(error.locations ?? error.extensions);
}

/** Each of the fields reads the error again, so thousands would take quadratic time. */
const MAX_FIELDS_OF_ONE_ERROR = 100;

export function isNameList(value: unknown): value is string[] {
  if (!isList(value) || value.length === 0 || value.length > MAX_FIELDS_OF_ONE_ERROR) {
    return false;
  }
  return value.every((item) => isToken(item) && !isProse(item));
}

/** The member that lists the fields of one error, as names. */
export function findFieldList(members: readonly Member[]): Member<string[]> | undefined {
  return findMember(members, KEYS.fields, isNameList);
}

function locateMany(error: UnknownRecord, members: readonly Member[]): string[] | undefined {
  // Grape. Elsewhere, `params` are the values for a sentence.
  if (isNameList(error.params) && isList(error.messages)) {
    return error.params;
  }
  // express-validator's unknown fields
  if (isList(error.fields) && error.type === 'unknown_fields') {
    const paths = error.fields.filter(isRecord).map(({ path }) => path);
    return isNameList(paths) ? paths : undefined;
  }
  return findFieldList(members)?.value;
}

/** The app's own records have a `path` or a `name` too, and a `title` with it, but no `message`. */
function mayBeRecord(members: readonly Member[], { name, value }: Member): boolean {
  const isCommonName = isString(value) && (name === 'path' || isOneOf(name, KEYS.vagueLocation));
  return isCommonName && !members.some((member) => isOneOf(member.name, KEYS.errorOnly));
}

function findLocation(members: readonly Member[], { isListed, isAboutInput }: LocateOptions) {
  const isLocation = (value: unknown): value is string | unknown[] =>
    isList(value) || (isString(value) && (isListed || !isProse(value)));
  const location = findMember(members, LOCATION_NAMES, isLocation);
  if (!isAboutInput) {
    const isUrl =
      location?.name === 'path' && isString(location.value) && location.value.includes('/');
    return isUrl ? undefined : location;
  }
  if (location || !isListed) {
    return location;
  }
  return findText(members, KEYS.vagueLocation, (text) => !isProse(text) && !ERROR_NAME.test(text));
}

/** Ajv reports a missing property at its parent. */
function findMissingProperty({ params, info }: UnknownRecord): string | undefined {
  const about = params ?? info;
  return isRecord(about) && isString(about.missingProperty) ? about.missingProperty : undefined;
}

/** The fields that an error names: `''` for the whole form, `undefined` if it does not say. */
export function locate(
  error: UnknownRecord,
  members: readonly Member[],
  options: LocateOptions,
): string[] | undefined {
  // JSON:API keeps the location in `source`.
  const location = findLocation(
    isRecord(error.source) ? membersOf(error.source) : members,
    options,
  );
  if (!location || (!options.isError && mayBeRecord(members, location))) {
    return locateMany(error, members);
  }
  return [joinPath(toPath(location), findMissingProperty(error))];
}

/** The field that an error names among its notes, as Directus, Clerk and OpenProject do. */
export function locateInNotes({
  extensions,
  meta,
  _embedded,
}: UnknownRecord): string[] | undefined {
  const notes = extensions ?? meta ?? (isRecord(_embedded) ? _embedded.details : undefined);
  const field = isRecord(notes)
    ? findText(membersOf(notes), [...KEYS.field, 'attribute'])
    : undefined;
  return field && [toPath(field)];
}
