import type { ApiError } from '../../core/error/api-error';
import { toDottedPath } from '../../core/error/field-path';
import type { FormStore } from '../../view/form/form-store';
import { NO_FIELD } from '../../view/form/notes';
import type { FormLibrary } from './form-library';
import { createFieldTracer } from './trace-field';
import { snapshotOf } from './value-snapshot';

/** Tells the store of a library's fields: which exist, moved or changed. */
export function createFieldReader(store: FormStore, library: FormLibrary) {
  const removers = new Map<string, () => void>();
  let last: { error: ApiError | undefined; values: unknown } | undefined;

  function followValues(before: unknown, after: unknown, names: Set<string>) {
    const traceField = createFieldTracer(before, after);
    const moves = new Map<string, string>();
    const marked = [...store.getState().places.keys()].filter((name) => name !== NO_FIELD);
    for (const name of marked) {
      const trace = traceField(name);
      if (trace?.doubt === 'mayBeRemoved') {
        moves.set(name, NO_FIELD);
      } else if (!trace || (trace.isEdited && names.has(name))) {
        // A field that unmounts may take its value along. That is no edit.
        store.clear(name);
      } else if (trace.name !== name) {
        moves.set(name, trace.name);
      }
    }
    store.move(moves);
  }

  function register(names: Set<string>) {
    for (const [name, remove] of removers) {
      if (!names.has(name)) {
        removers.delete(name);
        remove();
      }
    }
    for (const name of names) {
      if (!removers.has(name)) {
        removers.set(name, store.fields.add(Symbol(), name));
      }
    }
  }

  function read(libraryNames: string[]) {
    const { error } = store.getState();
    const names = new Set(libraryNames.map(toDottedPath));
    const values = snapshotOf(library.getValues());
    if (last && last.error === error) {
      followValues(last.values, values, names);
    }
    last = { error, values };
    register(names);
    store.place();
  }

  function forgetValues() {
    last = undefined;
  }

  return { read, forgetValues };
}
