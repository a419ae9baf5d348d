import { isSame, isTree } from './value-snapshot';

/** What became of a field between two snapshots of the form's values. */
export type Trace = { isRemoved: true } | { isRemoved?: false; name: string; isEdited: boolean };

/** Follows a field's value, also where its row went to another place in a list. */
export function traceField(name: string, before: unknown, after: unknown): Trace {
  const path: string[] = [];
  for (const key of name.split('.')) {
    const next = Array.isArray(before) && Array.isArray(after) ? traceRow(key, before, after) : key;
    if (next === undefined) return { isRemoved: true };
    path.push(next);
    before = isTree(before) ? before[key] : undefined;
    after = isTree(after) ? after[next] : undefined;
  }
  return { name: path.join('.'), isEdited: !isSame(before, after) };
}

// Rows are told apart by content, since the libraries copy them and have no common row id.
function traceRow(index: string, before: unknown[], after: unknown[]): string | undefined {
  const row = before[Number(index)];
  if (isSame(row, after[Number(index)])) return index;
  const moved = after.findIndex((other, at) => isSame(row, other) && !isSame(other, before[at]));
  if (moved >= 0) return String(moved);
  return after.length < before.length ? undefined : index;
}
