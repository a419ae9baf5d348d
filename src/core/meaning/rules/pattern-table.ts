import { lazy } from '../language/phrases';

/** An escape and a character class are matched too, so that a bracket in them is stepped over. */
const GROUP_START = /\\.|\[(?:\\.|[^\]])*\]|\((?:\?<\w+>|(?!\?))/g;

/** A pattern's source with no group that captures, so that it can stand beside others. */
function withoutCaptures({ source }: RegExp): string {
  return source.replace(GROUP_START, (found) => (found.startsWith('(') ? '(?:' : found));
}

/**
 * Gives a table's entries for a text, or none where no pattern of it can match. Most texts match
 * nothing, and one pass over all patterns costs a fraction of trying each.
 */
export function entriesFor<Entry extends { pattern: RegExp }>(
  table: readonly Entry[],
): (text: string) => readonly Entry[] {
  const anyPattern = lazy(
    () => new RegExp(table.map(({ pattern }) => withoutCaptures(pattern)).join('|'), 'i'),
  );
  return (text) => (anyPattern().test(text) ? table : []);
}
