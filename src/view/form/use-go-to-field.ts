'use client';

import { useCallback, useEffect, useRef } from 'react';
import type { FieldIssue } from '../../core/error/types';
import { createFieldMatcher, createRenamer } from '../../core/match-field';
import { callSafely } from '../../provider/call-safely';
import { useLatest } from '../use-latest';
import { createInputFinder } from './find-inputs';
import { focusField } from './focus-field';
import type { FormStore } from './form-store';
import { NO_FIELD, type Note } from './notes';

type OnReveal = (name: string) => unknown;

// A revealed field takes a render to appear, and maybe a transition or a lazy chunk.
const TRY_EVERY_MS = 20;
const MAX_TRIES = 100;

/** Returns the function behind a summary's link. It outlives a summary that goes with its step. */
export function useGoToField(
  store: FormStore,
  onReveal: OnReveal | undefined,
): (issue: FieldIssue) => void {
  const onRevealRef = useLatest(onReveal);
  const cancelRef = useRef<() => void>(undefined);
  useEffect(() => () => cancelRef.current?.(), []);

  return useCallback(
    (issue) => {
      cancelRef.current?.();
      const reveal = onRevealRef.current;
      if (reveal) {
        cancelRef.current = revealAndFocus(store, issue, reveal);
      } else {
        tryToFocus(store, issue);
      }
    },
    [store, onRevealRef],
  );
}

/** Returns a function that gives up. So does the reader's next act, since they have moved on. */
function revealAndFocus(store: FormStore, issue: FieldIssue, onReveal: OnReveal): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isCancelled = false;
  const stopListening = store.page.listen(['pointerdown', 'keydown'], cancel, { capture: true });

  function cancel() {
    isCancelled = true;
    clearTimeout(timer);
    stopListening();
  }

  function keepTrying(triesLeft: number) {
    if (isCancelled || triesLeft === 0 || tryToFocus(store, issue)) {
      cancel();
      return;
    }
    timer = setTimeout(() => keepTrying(triesLeft - 1), TRY_EVERY_MS);
  }

  const note = findNote(store, issue);
  const revealing = note && callSafely(() => onReveal(nameToReveal(store, note)));
  void Promise.resolve(revealing).then(() => keepTrying(MAX_TRIES));
  return cancel;
}

function tryToFocus(store: FormStore, issue: FieldIssue): boolean {
  const field = findNote(store, issue)?.field ?? NO_FIELD;
  return field !== NO_FIELD && focusField(createInputFinder(store)(field));
}

/** By its path, since a message that the reason gave is made anew whenever fields come and go. */
function findNote(store: FormStore, { path }: FieldIssue): Note | undefined {
  return [...store.getState().places.values()].flat().find(({ issue }) => issue.path === path);
}

/** The form's own name for a field, if it has ever had it, and else the server's. */
function nameToReveal(store: FormStore, { field, movedTo, issue }: Note): string {
  if (field !== NO_FIELD) {
    return field;
  }
  const fieldMap = store.getFieldMap();
  const match = createFieldMatcher(store.fields.getPastNames(), fieldMap);
  return movedTo ?? match(issue.path) ?? createRenamer(fieldMap)(issue.path);
}
