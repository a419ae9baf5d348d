type Tree = Record<string, unknown>;

const BLANK = '';

export const isTree = (value: unknown): value is Tree =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/**
 * A copy of a form's values to compare with later. Simple values become text, because a library
 * turns `1` into `'1'` when an input is merely left. A file counts by its identity.
 */
export function snapshotOf(value: unknown, ancestors: unknown[] = []): unknown {
  if (value instanceof Date) return String(value.getTime());
  if (value == null || value === false) return BLANK;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (!isTree(value)) return value;
  if (ancestors.includes(value)) return BLANK;

  const copy = (child: unknown) => snapshotOf(child, [...ancestors, value]);
  return Array.isArray(value)
    ? value.map(copy)
    : Object.fromEntries(Object.entries(value).map(([key, child]) => [key, copy(child)]));
}

/** Whether two snapshots say the same. A missing value is a blank one. */
export function isSame(one: unknown = BLANK, other: unknown = BLANK): boolean {
  if (!isTree(one) || !isTree(other)) return one === other;
  return Object.keys({ ...one, ...other }).every((key) => isSame(one[key], other[key]));
}
