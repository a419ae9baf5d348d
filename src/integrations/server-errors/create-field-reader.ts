import type { FormStore } from '../../components/form/form-store';
import type { ApiError } from '../../core/error/api-error';
import { toDottedPath } from '../../core/error/field-path';
import type { FormLibrary } from './form-library';
import { traceField } from './trace-field';
import { snapshotOf } from './value-snapshot';

/** Tells the store of a library's fields: which exist, moved or changed. */
export function createFieldReader(store: FormStore, library: FormLibrary) {
  const unregisters = new Map<string, () => void>();
  let last: { error: ApiError | undefined; values: unknown; submits: number } | undefined;

  function followValues(before: unknown, after: unknown, names: Set<string>) {
    const moves = new Map<string, string>();
    for (const name of store.getState().places.keys()) {
      const trace = traceField(name, before, after);
      // A field that unmounts may take its value along. That is no edit.
      if (trace.isRemoved || (trace.isEdited && names.has(name))) store.clear(name);
      else if (trace.name !== name) moves.set(name, trace.name);
    }
    if (moves.size) store.move(moves);
  }

  function register(names: Set<string>) {
    for (const [name, unregister] of unregisters) {
      if (!names.has(name) && unregisters.delete(name)) unregister();
    }
    for (const name of names) {
      if (!unregisters.has(name)) unregisters.set(name, store.register(Symbol(), name));
    }
  }

  function read(libraryNames: string[]) {
    const { error, places } = store.getState();
    const names = new Set(libraryNames.map(toDottedPath));
    const now = {
      error,
      values: snapshotOf(library.getValues()),
      submits: library.getSubmits().count,
    };

    if (last && last.error === error) {
      const wasReset = now.submits < last.submits;
      if (wasReset) for (const name of places.keys()) store.clear(name);
      else followValues(last.values, now.values, names);
    }
    last = now;
    register(names);
    store.place();
  }

  return { read, forgetValues: () => (last = undefined) };
}
