import { toDottedPath } from '../../core/error/field-path';
import type { FormStore } from '../../view/form/form-store';
import { NO_FIELD } from '../../view/form/notes';
import type { SentForm } from '../../view/form/rows';
import type { FormLibrary } from './form-library';
import { createFieldTracer } from './trace-field';
import { snapshotOf } from './value-snapshot';

/** Tells the store when the form is submitted, with what, and when it is reset. */
export function watchLibrary(store: FormStore, library: FormLibrary): () => void {
  let last = library.getSubmits();
  return library.subscribeToSubmits((submits) => {
    const hasStarted = submits.isSubmitting && !last.isSubmitting;
    const wasReset = submits.count < last.count;
    last = submits;
    if (hasStarted) {
      store.markSent(toSentForm(library));
    }
    if (wasReset) {
      store.reset();
    }
  });
}

function toSentForm(library: FormLibrary): SentForm {
  const sentValues = snapshotOf(library.getValues());

  function createTracer() {
    const traceField = createFieldTracer(sentValues, snapshotOf(library.getValues()));
    return (name: string) => {
      const trace = traceField(name);
      if (!trace || trace.doubt) {
        return NO_FIELD;
      }
      // A row with another value may be a new one in the place of the one that was sent.
      return trace.isEdited ? NO_FIELD : trace.name;
    };
  }
  return { names: new Set(library.getNames().map(toDottedPath)), createTracer };
}
