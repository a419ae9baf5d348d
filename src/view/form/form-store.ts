import type { ApiError } from '../../core/error/api-error';
import { failureOf } from '../../core/error/failure';
import { createRenamer, looseName, type FieldMap } from '../../core/match-field';
import { createFieldRegistry } from './field-registry';
import { createFormPage } from './form-page';
import { groupBy } from './group-by';
import { markByReason } from './mark-by-reason';
import { NO_FIELD, placeNotes, toNotes, toPlaces, type Note, type Places } from './notes';
import { followRows } from './rows';
import { createSubmitLog } from './submit-log';

export interface FormState {
  /** Absent too once the reader has corrected or reset it all. */
  error: ApiError | undefined;
  /** The messages that are left, by field. */
  places: Places;
  /** The fields there were when the messages were placed. An edit keeps this identity. */
  names?: ReadonlySet<string>;
  /** How many failures have come since the form mounted. One that it mounted with is not counted. */
  arrivals: number;
}

interface FormStoreOptions {
  id: string;
  error?: ApiError | undefined;
  fieldMap?: FieldMap | undefined;
  /** Asks for a render, which ends in a call of `place`. */
  requestPlacing?: () => void;
}

export type FormStore = ReturnType<typeof createFormStore>;

/**
 * Knows a form's fields and which message is at which. It lives outside React's state so that an
 * edit renders only the parts whose messages changed. Field names are dotted here.
 */
export function createFormStore(options: FormStoreOptions) {
  const listeners = new Set<() => void>();
  const fields = createFieldRegistry(onFieldsChange);
  const submits = createSubmitLog();
  let { error, fieldMap } = options;
  let notes = toNotes(error);
  let arrivals = 0;
  let summaries = 0;
  let needsPlacing = true;
  let isSeen = false;
  let isDismissed = false;
  let hasTakenFocus = false;

  // A server runs no effects, so no field is known there: each picks the messages that bear its name.
  const rename = createRenamer(fieldMap);
  const guessed = groupBy(notes, ({ issue }) => [looseName(rename(issue.path))]);
  const serverState: FormState = { error, places: toPlaces(notes), arrivals };
  let state = serverState;

  function publish(change: Partial<FormState>) {
    state = { ...state, ...change };
    listeners.forEach((listener) => listener());
  }

  function onFieldsChange() {
    needsPlacing = true;
    if (error && !isDismissed) {
      options.requestPlacing?.();
    }
  }

  /** Takes the current props. They show once `place` is called. */
  function setError(nextError: ApiError | undefined, nextMap: FieldMap | undefined) {
    // Compared by content, since a field map is usually written inline.
    if (JSON.stringify(nextMap) !== JSON.stringify(fieldMap)) {
      fieldMap = nextMap;
      needsPlacing = true;
    }
    if (nextError === error) {
      return;
    }
    if (nextError && !isSameFailure(nextError, error)) {
      arrivals++;
      isDismissed = false;
      hasTakenFocus = false;
    }
    error = nextError;
    notes = submits.followRows(toNotes(error), fieldMap);
    needsPlacing = true;
  }

  /** Matches messages to fields, if either changed. Many changes need only one call. */
  function place() {
    if (!needsPlacing) {
      return;
    }
    needsPlacing = false;
    const names = fields.getNames();
    if (!error || isDismissed) {
      publish({ error: undefined, places: new Map(), names, arrivals });
      return;
    }
    notes = placeNotes(notes, names, fieldMap);
    const shown = notes.length > 0 ? notes : markByReason(error, names, fieldMap);
    publish({ error, places: toPlaces(shown), names, arrivals });
  }

  /** Takes the failure off the form, for as long as the app hands in the same one. */
  function dismiss() {
    isDismissed = true;
    publish({ error: undefined, places: new Map() });
  }

  function clear(name: string) {
    if (name === NO_FIELD || !state.places.has(name)) {
      return;
    }
    const places = new Map(state.places);
    places.delete(name);
    notes = notes.filter(({ field }) => field !== name);
    if (places.size === 0) {
      dismiss();
    } else {
      publish({ places });
    }
  }

  return {
    fields,
    page: createFormPage(),
    markSent: submits.add,
    setError,
    place,
    dismiss,
    clear,
    getState: () => state,
    getServerState: () => serverState,
    getFieldMap: () => fieldMap,
    guessNotes: (name: string): Note[] | undefined => guessed.get(looseName(name)),
    /** The same for every part of a field, so that one can describe another's input. */
    errorIdOf: (name: string) => `${options.id}-${name.replace(/\s/g, '+')}-error`,

    subscribe: (listener: () => void) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },

    hasSummary: () => summaries > 0,
    addSummary() {
      summaries++;
      return () => void summaries--;
    },

    /** True once for each failure, however often a summary renders or mounts. */
    claimFocus(): boolean {
      if (hasTakenFocus || !state.error) {
        return false;
      }
      hasTakenFocus = true;
      return true;
    },

    /** Takes the messages of list rows along to the rows' new names. */
    move(moves: ReadonlyMap<string, string>) {
      if (moves.size > 0) {
        notes = followRows(notes, moves);
        needsPlacing = true;
      }
    },

    setSeenError(seen: ApiError | undefined) {
      isSeen = isSameFailure(seen, error);
    },

    /** A reset in the very render that brings a failure would hide it before anyone saw it. */
    reset() {
      if (isSeen) {
        dismiss();
      }
    },
  };
}

function isSameFailure(one: ApiError | undefined, other: ApiError | undefined): boolean {
  if (!one || !other) {
    return false;
  }
  return failureOf(one) === failureOf(other);
}
