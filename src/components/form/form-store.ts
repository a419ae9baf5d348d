import type { ApiError } from '../../core/error/api-error';
import { failureOf } from '../../core/error/failure';
import {
  createFieldMatcher,
  createRenamer,
  looseName,
  type FieldMap,
} from '../../core/match-field';
import { groupBy } from './group-by';
import { findMovedRows, followRows, toNotes, toPlaces, type Note, type Places } from './notes';

export interface FormState {
  error: ApiError | undefined;
  /** The messages that are left, by field. */
  places: Places;
  /** The fields there were when the messages were placed. An edit keeps this identity. */
  names?: ReadonlySet<string>;
}

export type FormStore = ReturnType<typeof createFormStore>;

/**
 * Knows a form's fields and which message is at which. It lives outside React's state so that an
 * edit renders only the parts whose messages changed. Field names are dotted here.
 */
export function createFormStore(
  id: string,
  error?: ApiError,
  fieldMap?: FieldMap,
  requestPlacing?: () => void,
) {
  const listeners = new Set<() => void>();
  const fields = new Map<unknown, string>();
  let lastFields = new Map<unknown, string>();
  let notes = toNotes(error);
  let isStale = true;
  let summaries = 0;
  let focusedFor: object | undefined;

  // A server runs no effects, so no field is known there: each picks the messages that bear its name.
  const rename = createRenamer(fieldMap);
  const guessed = groupBy(notes, ({ issue }) => [looseName(rename(issue.path))]);
  const serverState: FormState = { error, places: toPlaces(notes) };
  let state = serverState;

  function publish(next: FormState) {
    state = next;
    for (const listener of listeners) listener();
  }

  function markStale() {
    isStale = true;
    if (notes.length) requestPlacing?.();
  }

  const store = {
    summaryId: `${id}-summary`,
    getState: () => state,
    getServerState: () => serverState,
    guessNotes: (name: string): Note[] | undefined => guessed.get(looseName(name)),
    /** The same for every part of a field, so that one can describe another's input. */
    errorIdOf: (name: string) => `${id}-${name.replace(/\s/g, '+')}-error`,

    subscribe: (listener: () => void) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },

    /** Adds a field. Its `owner` stays the same when the field is renamed. */
    register(owner: unknown, name: string) {
      fields.set(owner, name);
      markStale();
      return () => {
        fields.delete(owner);
        markStale();
      };
    },

    hasSummary: () => summaries > 0,
    addSummary() {
      summaries++;
      return () => void summaries--;
    },

    /** True once for each failure, however often a summary renders or mounts. */
    claimFocus(shown: ApiError) {
      const isNew = focusedFor !== failureOf(shown);
      focusedFor = failureOf(shown);
      return isNew;
    },

    /** Takes the current props. They show once `place` is called. */
    setError(nextError: ApiError | undefined, nextMap: FieldMap | undefined) {
      // Compared by content, since a field map is usually written inline.
      isStale ||= JSON.stringify(nextMap) !== JSON.stringify(fieldMap);
      fieldMap = nextMap;
      if (nextError === error) return;

      error = nextError;
      notes = toNotes(error);
      isStale = true;
      if (!error) focusedFor = undefined;
    },

    /** Takes the messages of list rows along to the rows' new names. */
    move(moves: ReadonlyMap<string, string>) {
      followRows(notes, moves);
      isStale = true;
    },

    /** Moves the messages of the fields that were renamed since the last call. */
    followRenames() {
      if (!isStale) return;
      store.move(findMovedRows(lastFields, fields));
      lastFields = new Map(fields);
    },

    /** Matches messages to fields, if either changed. Many changes need only one call. */
    place() {
      if (!isStale) return;
      isStale = false;

      const names = new Set(fields.values());
      const match = createFieldMatcher(names, fieldMap);
      for (const note of notes) {
        const name = note.movedTo ?? match(note.issue.path) ?? '';
        note.field = names.has(name) ? name : '';
      }
      publish({ error, names, places: toPlaces(notes) });
    },

    clear(name: string) {
      if (!name || !state.places.has(name)) return;
      const places = new Map(state.places);
      places.delete(name);
      notes = notes.filter(({ field }) => field !== name);
      publish({ ...state, places });
    },
  };
  return store;
}
