import { toDottedPath } from '../error/field-path';
import { isList, isObject, isRecord, isString, type UnknownRecord } from '../guards';
import { isProse, isToken, membersOf, pick, type Member } from './members';

/** The names under which an envelope itself names a field. */
export const FIELD_NAMES = ['field', 'fieldname', 'param', 'parameter', 'property'];

/** The names under which one of several errors names its field. */
const PATH_NAMES = [
  ...FIELD_NAMES,
  'loc',
  'path',
  'pointer',
  'instancepath',
  'datapath',
  'propertypath',
  'propertyname',
  'attr',
  'attribute',
];

/** Where in the request the value was. After FastAPI's "body", a number is an offset. */
const TRANSPORT =
  /^(data(\.attributes|\.relationships|$)|body(\.\d+$)?|query|params|path|headers?|cookie)(\.|$)/;

/** Segments that are no field: the root, or a name for the object as a whole. */
const NOT_A_FIELD =
  /^\$?(\.|$)|(^|\.)(non_?field_?errors|__\w+__|_schema|_form)$|^(base|root|general|global)$/gi;

/** Dots a path, and drops what stands for no field: `$.items[0]` becomes `items.0`. */
export const cleanPath = (path: string): string => toDottedPath(path).replace(NOT_A_FIELD, '');

export const joinPath = (parent: string, key?: string): string =>
  [parent, key].filter(Boolean).join('.');

/** Turns a list of segments or a JSON pointer into a dotted path. */
export const toPath = (location: string | unknown[], hasTransport?: boolean): string => {
  if (isList(location)) {
    // Valibot's segments are objects.
    location = location.map((segment) => (isObject(segment) ? segment.key : segment)).join('.');
    hasTransport ||= /^(body|query)\.\D/.test(location);
  } else if (/^#?\//.test(location)) {
    location = location.split('/').slice(1).join('.').replace(/~1/g, '/').replace(/~0/g, '~');
    hasTransport = location !== 'body';
  }
  return hasTransport ? location.replace(TRANSPORT, '') : location;
};

/** Some errors name several fields at once. */
export const locateMany = (members: Member[]): string[] | undefined =>
  pick(
    members,
    ['fields', 'keys', 'params'],
    (value) => isList(value) && value[0] && value.every(isToken),
  );

/** The fields that an error names: `''` for the whole form, `undefined` if it does not say. */
export const locate = (error: UnknownRecord, members: Member[], isListed: boolean) => {
  const location = pick<string | unknown[]>(
    // JSON:API keeps the location in `source`.
    isRecord(error.source) ? membersOf(error.source) : members,
    // These four name a field only in a list that is known to hold errors.
    isListed ? [...PATH_NAMES, 'target', 'key', 'name', 'location'] : PATH_NAMES,
    (value) =>
      isList(value) || (isString(value) && (isListed ? !/Error$/.test(value) : !isProse(value))),
  );
  if (location === undefined) return locateMany(members);
  // Ajv reports a missing property at its parent.
  const missing = ((error.params ?? error.info) as Partial<Record<string, string>> | null)
    ?.missingProperty;
  return [joinPath(toPath(location, location === (error.loc ?? error.location)), missing)];
};
