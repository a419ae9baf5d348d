import { toDottedPath } from './error/field-path';

/** The form's field names by the server's paths. An entry also covers the paths below it. */
export type FieldMap = Readonly<Record<string, string>>;

const MAX_ANCESTORS = 32;

/**
 * Returns a function that finds the field for a server's path: by the field map, then exactly, then
 * ignoring case and separators, then by the nearest ancestor. Names and paths are dotted.
 */
export function createFieldMatcher(
  names: ReadonlySet<string>,
  fieldMap?: FieldMap,
): (path: string) => string | undefined {
  const rename = createRenamer(fieldMap);
  const byLooseName = new Map<string, string | undefined>();
  for (const name of names) {
    const key = looseName(name);
    // A key that two fields share stays, with no name: an ancestor must not settle the doubt.
    byLooseName.set(key, byLooseName.has(key) ? undefined : name);
  }

  return (path) => {
    for (const candidate of selfAndAncestors(rename(path))) {
      if (names.has(candidate)) {
        return candidate;
      }
      const key = looseName(candidate);
      if (byLooseName.has(key)) {
        return byLooseName.get(key);
      }
    }
    return undefined;
  };
}

/** Returns a function that applies the most specific entry of a field map to a path. */
export function createRenamer(fieldMap?: FieldMap): (path: string) => string {
  const names = new Map(
    Object.entries(fieldMap ?? {}).map(([path, name]) => [toDottedPath(path), toDottedPath(name)]),
  );
  return (path) => {
    const mapped = selfAndAncestors(path).find((candidate) => names.has(candidate));
    return mapped ? names.get(mapped) + path.slice(mapped.length) : path;
  };
}

/** A name without its case and separators. Those between digits stay: `1.1` is not `11`. */
export function looseName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s._-]+/g, '.')
    .replace(/(\d\.(?=\d))|\./g, '$1');
}

/** `a.b.c`, `a.b` and `a`, in that order. */
function selfAndAncestors(path: string): string[] {
  const segments = path.split('.', MAX_ANCESTORS);
  const ancestors = segments.map((_, depth) => segments.slice(0, depth).join('.'));
  return [path, ...ancestors.reverse()].filter(Boolean);
}
