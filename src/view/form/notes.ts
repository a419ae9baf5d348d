import type { ApiError } from '../../core/error/api-error';
import type { FieldIssue } from '../../core/error/types';
import { createFieldMatcher, type FieldMap } from '../../core/match-field';
import { issuesOf } from '../word-issues';
import { groupBy } from './group-by';

/** Stands for the field of a message that shows in the summary alone. */
export const NO_FIELD = '';

/** One message of a failure, and where in the form it is. */
export interface Note {
  error: ApiError;
  issue: FieldIssue;
  field: string;
  /** The field's name since its row moved. It counts instead of the server's path. */
  movedTo?: string | undefined;
}

/** Messages by the name of their field. */
export type Places = ReadonlyMap<string, Note[]>;

export function toNotes(error: ApiError | undefined): Note[] {
  return error ? issuesOf(error).map((issue) => ({ error, issue, field: NO_FIELD })) : [];
}

export function toPlaces(notes: readonly Note[]): Places {
  return groupBy(notes, ({ field }) => [field]);
}

/** Gives each message the field that it is about, where the form has it. */
export function placeNotes(
  notes: readonly Note[],
  names: ReadonlySet<string>,
  fieldMap: FieldMap | undefined,
): Note[] {
  const match = createFieldMatcher(names, fieldMap);
  return notes.map((note) => {
    const name = note.movedTo ?? match(note.issue.path) ?? NO_FIELD;
    return { ...note, field: names.has(name) ? name : NO_FIELD };
  });
}
