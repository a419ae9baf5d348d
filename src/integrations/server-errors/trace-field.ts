import { groupBy } from '../../view/form/group-by';
import { contentOf, isTree } from './value-snapshot';

/** Rows with the same content cannot be told apart when one of them comes or goes. */
type Doubt = 'probablyStayed' | 'mayBeRemoved';

/** What became of a field between two snapshots of the form's values. */
export interface Trace {
  name: string;
  isEdited: boolean;
  /** Absent where the row is certain. */
  doubt: Doubt | undefined;
}

interface RowTrace {
  index: number;
  doubt?: Doubt;
}

type RowTracer = (index: number) => RowTrace | undefined;

/**
 * Returns a function that follows a field's value, also where its row went to another place in a
 * list. It gives nothing for a field whose row is gone.
 */
export function createFieldTracer(
  valuesBefore: unknown,
  valuesAfter: unknown,
): (name: string) => Trace | undefined {
  const rowTracers = new Map<unknown[], RowTracer>();

  function traceRow(key: string, before: unknown[], after: unknown[]) {
    const tracer = rowTracers.get(before) ?? createRowTracer(before, after);
    rowTracers.set(before, tracer);
    return tracer(Number(key));
  }

  return (name) => {
    const path: string[] = [];
    let before = valuesBefore;
    let after = valuesAfter;
    let doubt: Doubt | undefined;
    for (const key of name.split('.')) {
      let newKey = key;
      if (Array.isArray(before) && Array.isArray(after) && key in before) {
        const row = traceRow(key, before, after);
        if (!row) {
          return undefined;
        }
        newKey = String(row.index);
        doubt ??= row.doubt;
      }
      path.push(newKey);
      before = childOf(before, key);
      after = childOf(after, newKey);
    }
    return { name: path.join('.'), isEdited: contentOf(before) !== contentOf(after), doubt };
  };
}

function childOf(tree: unknown, key: string): unknown {
  return isTree(tree) && Object.hasOwn(tree, key) ? tree[key] : undefined;
}

// Rows are told apart by content, since the libraries copy them and have no common row id.
function createRowTracer(rowsBefore: unknown[], rowsAfter: unknown[]): RowTracer {
  const before = Array.from(rowsBefore, (row) => contentOf(row));
  const after = Array.from(rowsAfter, (row) => contentOf(row));
  const placesBefore = groupBy([...before.keys()], (index) => [before[index]!]);
  const placesAfter = groupBy([...after.keys()], (index) => [after[index]!]);

  const changed = [...before.keys()].filter((index) => before[index] !== after[index]);
  const arrived = new Set(changed.map((index) => after[index]));
  const hasShifted = changed.some((index) => arrived.has(before[index]));
  const isOnlyEdited = before.length === after.length && !hasShifted;

  return (index) => {
    if (isOnlyEdited) {
      return { index };
    }
    const twinsBefore = placesBefore.get(before[index]!) ?? [];
    const twinsAfter = placesAfter.get(before[index]!) ?? [];
    if (twinsBefore.length > 0 && twinsBefore.length === twinsAfter.length) {
      return { index: twinsAfter[twinsBefore.indexOf(index)]! };
    }
    // Rows are mostly added at the end, which leaves the others where they were.
    if (after.length > before.length && !hasShifted) {
      return { index, doubt: 'probablyStayed' };
    }
    return twinsAfter.length > 0 ? { index, doubt: 'mayBeRemoved' } : undefined;
  };
}
