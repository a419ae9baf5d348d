import { toDottedPath } from '../../error/field-path';
import { attempt, isList, isNumber, isObject, isString } from '../../guards';
import { isOneOf, KEYS } from '../keys';

/** JSON:API's frame around the fields. Alone, `/data` is the whole resource. */
const RESOURCE = /^data\.(?:attributes|relationships)(?:\.|$)/;
/** FastAPI's and Huma's first segment. After "body", a lone number is an offset. */
const REQUEST_PART = /^(?:body(?:\.\d+$)?|query|path|header|headers|cookie|form)(?:\.|$)/;
/** What middleware that checks a whole request puts before a field. */
const LEADING_REQUEST_PART = /^(?:body|query|params|headers|cookies)\.(?=.)/;
const LEADING_BODY_OR_QUERY = /^(?:body|query)\.(?=\D)/;

/** The input as a whole: in JSONPath, in tsoa, and as the argument of a Java method. */
const ROOT = /^(?:\$|\(root\)|requestBody|\w+\.arg\d(?=\.))?(?:\.|$)/;
/** Last segments that stand for the object as a whole. */
const WHOLE_OBJECT = /(?:^|\.)(?:non_?field_?errors|__[a-z]+__|_schema|_form|_error)$/i;

export function joinPath(parent: string, key = ''): string {
  return parent && key ? `${parent}.${key}` : parent + key;
}

/** Dots a path, and drops what stands for no field: `$.items[0]` becomes `items.0`. */
export function cleanPath(rawPath: string): string {
  const path = toDottedPath(rawPath).replace(ROOT, '').replace(WHOLE_OBJECT, '');
  return isOneOf(path.toLowerCase(), KEYS.wholeForm) ? '' : path;
}

function fromSegments(segments: unknown[]): string {
  return (
    segments
      // Valibot's segments are objects.
      .map((segment) => (isObject(segment) ? segment.key : segment))
      .filter((segment) => isString(segment) || isNumber(segment))
      .join('.')
  );
}

function fromPointer(pointer: string): string {
  const decode = (segment: string) =>
    pointer.startsWith('#') ? (attempt(() => decodeURIComponent(segment)) ?? segment) : segment;
  return pointer
    .split('/')
    .slice(1)
    .map((segment) => decode(segment).replaceAll('~1', '/').replaceAll('~0', '~'))
    .join('.');
}

/** Turns the value of a member that locates an error into a dotted path within the form. */
export function toPath({ name, value }: { name: string; value: string | unknown[] }): string {
  if (name === 'loc' || name === 'location') {
    return (isList(value) ? fromSegments(value) : value).replace(REQUEST_PART, '');
  }
  if (isList(value)) {
    return fromSegments(value).replace(LEADING_BODY_OR_QUERY, '');
  }
  if (value !== '#' && !/^#?\//.test(value)) {
    return value;
  }
  if (name === 'pointer' && value === '/data') {
    return '';
  }
  const path = fromPointer(value).replace(RESOURCE, '');
  // A true JSON pointer starts at the body, so a `body` in it is a field.
  const mayNameRequestPart = name === 'path' && value.startsWith('/');
  return mayNameRequestPart ? path.replace(LEADING_REQUEST_PART, '') : path;
}
