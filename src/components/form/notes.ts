import type { ApiError } from '../../core/error/api-error';
import type { FieldIssue } from '../../core/error/types';
import { issuesOf } from '../message/issue-list';
import { groupBy } from './group-by';

/** One message of a failure, and where in the form it is. */
export interface Note {
  error: ApiError;
  issue: FieldIssue;
  /** Empty where it has no field, and shows in the summary alone. */
  field: string;
  /** The field's name since its row moved. It counts instead of the server's path. */
  movedTo?: string | undefined;
}

/** Messages by the name of their field. Those with none are under the empty name. */
export type Places = ReadonlyMap<string, Note[]>;

export function toNotes(error: ApiError | undefined): Note[] {
  return error ? issuesOf(error).map((issue) => ({ error, issue, field: '' })) : [];
}

export const toPlaces = (notes: Note[]): Places => groupBy(notes, ({ field }) => [field]);

/**
 * The new names of fields whose rows were shifted, by their old names. Such a field takes another's
 * name or leaves its own to another, unlike one that React reuses for a wizard's next step.
 */
export function findMovedRows(
  before: ReadonlyMap<unknown, string>,
  now: ReadonlyMap<unknown, string>,
): Map<string, string> {
  const oldNames = new Set(before.values());
  const newNames = new Set(now.values());
  const moves = new Map<string, string>();
  for (const [owner, from] of before) {
    const to = now.get(owner);
    if (to && to !== from && (oldNames.has(to) || newNames.has(from))) moves.set(from, to);
  }
  return moves;
}

/** Keeps each message with its row. That of a removed row must not pass to the row that moved up. */
export function followRows(notes: Note[], moves: ReadonlyMap<string, string>): void {
  const taken = new Set(moves.values());
  for (const note of notes) {
    note.movedTo = moves.get(note.field) ?? (taken.has(note.field) ? '' : note.movedTo);
  }
}
