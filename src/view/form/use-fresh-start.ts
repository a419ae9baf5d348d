'use client';

import type { ApiError } from '../../core/error/api-error';
import { failureOf } from '../../core/error/failure';
import { shared } from '../../core/shared-state';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { nameOf } from './find-inputs';
import type { FormStore } from './form-store';
import { rowOf } from './rows';
import type { Draft, Reader } from './watch-reader';

/** What is remembered of a form that the reader closed while it showed a failure. */
interface ClosedForm {
  names: ReadonlySet<string>;
  draft: Draft | undefined;
}

const closedForms = shared('closedForms', () => new WeakMap<object, ClosedForm>());
/** Failures that the app takes from one part of a form to another, as a wizard does. */
const handedOn = shared('handedOnFailures', () => new WeakSet<object>());

/**
 * Keeps a plain form clean that the reader closed after a failure and opens afresh, while the app
 * still holds that failure. Any other form shows the error that it mounts with.
 */
export function useFreshStart(store: FormStore, reader: Reader, error: ApiError | undefined): void {
  const failure = error && failureOf(error);

  useClientLayoutEffect(() => {
    if (!failure) {
      return undefined;
    }
    if (store.getState().arrivals === 0) {
      dismissIfReopened(store, failure);
      return undefined;
    }
    return () => {
      // A form that goes with no act of the reader's, say for a spinner, has not been closed.
      if (reader.hasActed()) {
        const names = store.fields.getPastNames();
        closedForms().set(failure, { names, draft: reader.getDraft() });
      }
    };
  }, [store, reader, failure]);
}

function dismissIfReopened(store: FormStore, failure: object) {
  const closed = closedForms().get(failure);
  if (!closed || handedOn().has(failure)) {
    return;
  }
  if (!hasSameFields(store, closed)) {
    handedOn().add(failure);
  } else if (!holdsDraft(store, closed)) {
    store.dismiss();
  }
}

/** A list may have more rows this time, so its fields need not all be known. */
function hasSameFields(store: FormStore, closed: ClosedForm): boolean {
  const names = [...store.fields.getNames()];
  if (names.length === 0) {
    return closed.names.size === 0;
  }
  const isKnown = (name: string) => closed.names.has(name);
  return names.some(isKnown) && names.filter((name) => !rowOf(name)).every(isKnown);
}

/** Where the app kept what was typed, the messages about it still hold. */
function holdsDraft({ page }: FormStore, { draft }: ClosedForm): boolean {
  return page
    .selectAll<HTMLInputElement>('input,textarea')
    .some((input) => nameOf(input) === draft?.name && input.value === draft.value);
}
