import { createFieldMatcher, createRenamer, type FieldMap } from '../../core/match-field';
import { NO_FIELD, type Note } from './notes';

/** Dotted field names by their owner, which stays the same when its field is renamed. */
export type Fields = ReadonlyMap<unknown, string>;

/** A form as it was submitted. The paths in the server's answer are about this one. */
export interface SentForm {
  names: ReadonlySet<string>;
  /** Returns a function that gives a sent field's present name, or `NO_FIELD` if in doubt. */
  createTracer(): (name: string) => string;
}

const INDEX = /^\d+$/;

/** The innermost list row that a field is in: `items.2` for `items.2.sku`. Empty for none. */
export function rowOf(name: string): string {
  const segments = name.split('.');
  const depth = segments.map((segment) => INDEX.test(segment)).lastIndexOf(true) + 1;
  return segments.slice(0, depth).join('.');
}

/**
 * The new names of fields whose rows were shifted, by their old names. Such a field takes another's
 * name or leaves its own to another, unlike one that React reuses for a wizard's next step.
 */
export function findMovedRows(before: Fields, now: Fields): Map<string, string> {
  const oldNames = new Set(before.values());
  const newNames = new Set(now.values());
  const moves = new Map<string, string>();
  for (const [owner, from] of before) {
    const to = now.get(owner);
    if (!to || to === from) {
      continue;
    }
    if (oldNames.has(to) || newNames.has(from)) {
      moves.set(from, to);
    }
  }
  return moves;
}

/** Keeps each message with its row. That of a removed row must not pass to the row that moved up. */
export function followRows(notes: readonly Note[], moves: ReadonlyMap<string, string>): Note[] {
  const taken = new Set(moves.values());
  return notes.map((note) => {
    if (note.field === NO_FIELD) {
      return note;
    }
    if (moves.has(note.field)) {
      return { ...note, movedTo: moves.get(note.field) };
    }
    return taken.has(note.field) ? { ...note, movedTo: NO_FIELD } : note;
  });
}

interface SentRowsOptions {
  sent: SentForm;
  fieldMap: FieldMap | undefined;
  /** False where the failure may be that of a later save, which sent the rows as they are now. */
  isItsAnswer: boolean;
}

/** Takes a new failure's messages to where their rows have gone since the form was sent. */
export function followSentRows(
  notes: readonly Note[],
  { sent, fieldMap, isItsAnswer }: SentRowsOptions,
): Note[] {
  const match = createFieldMatcher(sent.names, fieldMap);
  const rename = createRenamer(fieldMap);
  const trace = sent.createTracer();
  return notes.map((note) => {
    const sentName = match(note.issue.path) ?? rename(note.issue.path);
    const name = rowOf(sentName) ? trace(sentName) : sentName;
    if (name === sentName) {
      return note;
    }
    return { ...note, movedTo: isItsAnswer ? name : NO_FIELD };
  });
}
