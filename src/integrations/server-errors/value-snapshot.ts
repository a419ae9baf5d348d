type Tree = Record<string, unknown>;

const BLANK = '';

const objectIds = /* @__PURE__ */ new WeakMap<object, string>();
let objectCount = 0;

export function isTree(value: unknown): value is Tree {
  if (typeof value !== 'object' || value === null) {
    return false;
  }
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

/**
 * A copy of a form's values to compare with later. Simple values become text, because a library
 * turns `1` into `'1'` when an input is merely left. A missing value is a blank one.
 */
export function snapshotOf(value: unknown, ancestors: unknown[] = []): unknown {
  if (!isTree(value)) {
    return toText(value);
  }
  if (ancestors.includes(value)) {
    return BLANK;
  }
  const copy = (child: unknown) => snapshotOf(child, [...ancestors, value]);
  if (Array.isArray(value)) {
    return value.map(copy);
  }
  const entries = Object.keys(value)
    .sort()
    .map((key) => [key, copy(value[key])] as const);
  return Object.fromEntries(entries.filter(([, child]) => child !== BLANK));
}

/** A text that is equal for two snapshots that say the same. */
export function contentOf(snapshot: unknown = BLANK): string {
  return JSON.stringify(snapshot);
}

function toText(value: unknown): string {
  if (value === undefined || value === null || value === false) {
    return BLANK;
  }
  if (value instanceof Date) {
    return String(value.getTime());
  }
  if (typeof value === 'object' || typeof value === 'function') {
    return idOf(value);
  }
  return (value as string | number | boolean).toString();
}

/** A file, or any other object of a class, counts by its identity. */
function idOf(object: object): string {
  const id = objectIds.get(object) ?? `\0${++objectCount}`;
  objectIds.set(object, id);
  return id;
}
