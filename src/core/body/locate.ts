import { toDottedPath } from '../field-path';
import { isList, isObject, isRecord, isString } from '../guards';
import { isToken, membersOf, pick, type Member } from './members';

/** The names under which an envelope itself names a field. */
export const FIELD_NAMES = ['field', 'fieldname', 'param', 'parameter', 'property', 'argument'];

/** The names under which one of a list of errors names its field. */
const PATH_NAMES = [
  ...FIELD_NAMES,
  'loc',
  'path',
  'pointer',
  'instancepath',
  'datapath',
  'propertypath',
  'propertyname',
  'failedfield',
  'attr',
  'attribute',
];

/** These name a field only in a list that is known to hold errors. */
const VAGUE_NAMES = [...PATH_NAMES, 'target', 'key', 'name', 'location'];

/** Where in the request the value was, which is no part of the field's name. */
const TRANSPORT =
  /^(data\.(attributes|relationships)|body|query(string)?|params|path|headers?|cookies?)(\.|$)|^data$/;

/** What validators call the object as a whole. */
const WHOLE_OBJECT = /(^|\.)(non_?field_?errors|__all__|__root__|_schema|_form|_error)$/i;

/** Dots a path, and drops what stands for the root: `$.items[0]` becomes `items.0`. */
export const cleanPath = (path: string): string =>
  toDottedPath(path)
    .replace(/^\$?(\.|$)/, '')
    .replace(WHOLE_OBJECT, '');

export const joinPath = (parent: string, key: string | number): string =>
  parent && key !== '' ? `${parent}.${key}` : `${parent}${key}`;

const isLocation = (value: unknown) =>
  isList(value)
    ? !value.some((segment) => isString(segment) && / \w+ /.test(segment))
    : isString(value) && !/(Error|Exception)$/.test(value);

function toPath(location: string | unknown[], hasTransport: boolean): string {
  if (isList(location)) {
    // Valibot's segments are objects.
    const path = location.map((segment) => (isObject(segment) ? segment.key : segment)).join('.');
    // After the transport, FastAPI gives the offset of a syntax error.
    if (hasTransport) return path.replace(TRANSPORT, '').replace(/^\d+$/, '');
    return path.replace(/^(body|query)\.(?!\d)/, '');
  }
  if (!/^#?\/|^#$/.test(location)) return hasTransport ? location.replace(TRANSPORT, '') : location;
  const path = location.split('/').slice(1).join('.').replace(/~1/g, '/').replace(/~0/g, '~');
  return path === 'body' ? path : path.replace(TRANSPORT, '');
}

/** The fields that an error names: `''` for the whole form, `undefined` if it does not say. */
export function locate(members: Member[], isInErrorList: boolean): string[] | undefined {
  // JSON:API keeps the location in `source`.
  const source = pick(members, ['source'], isRecord);
  const own = source ? membersOf(source) : members;
  const location = pick<string | unknown[]>(
    own,
    isInErrorList ? VAGUE_NAMES : PATH_NAMES,
    isLocation,
  );
  if (location === undefined) return locateMany(members);

  const hasTransport = own.some(({ name, value }) => value === location && /^loc/.test(name));
  // Ajv reports a missing property at its parent.
  const missing = pick(members, ['params', 'info'], isRecord)?.missingProperty;
  return [joinPath(cleanPath(toPath(location, hasTransport)), isString(missing) ? missing : '')];
}

/** Some errors name several fields at once. */
export function locateMany(members: Member[]): string[] | undefined {
  const isNames = (value: unknown) => isList(value) && value.length > 0 && value.every(isToken);
  return pick<string[]>(members, ['fields', 'keys', 'params'], isNames)?.map(cleanPath);
}

/** The `path` of a GraphQL error is a place in the query's result, not an input. */
export const isGraphQLError = (members: Member[]): boolean =>
  !!pick(members, ['locations', 'extensions'], isObject);
