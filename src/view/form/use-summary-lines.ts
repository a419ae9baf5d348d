'use client';

import { useState } from 'react';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { MAX_LISTED } from '../word-issues';
import { createInputFinder, isBefore } from './find-inputs';
import { findLabel, readLabel } from './find-label';
import type { FormState, FormStore } from './form-store';
import { NO_FIELD, type Note } from './notes';

/** A message of the summary, and what the page tells of its field. */
export interface SummaryLine {
  note: Note;
  input: HTMLElement | undefined;
  label: string | undefined;
}

type InputsByField = ReadonlyMap<string, HTMLElement[]>;
type LabelsByField = ReadonlyMap<string, string | undefined>;

/** What a summary lists: the messages with no field first, then the fields in the page's order. */
export function useSummaryLines(
  store: FormStore,
  { places, names }: FormState,
  summary: HTMLElement | undefined,
): { lines: SummaryLine[]; total: number } {
  const [inputs, setInputs] = useState<InputsByField>(new Map());
  const [labels, setLabels] = useState<LabelsByField>(new Map());

  // An edit only takes fields away, so the page is searched again only when they were placed anew.
  useClientLayoutEffect(() => {
    if (places.size === 0) {
      return undefined;
    }
    // A field in another document makes that known only once its message is there.
    return store.page.watchRoots(() => {
      setInputs(findInPageOrder(store, [...places.keys()]));
    });
  }, [store, names, summary]);

  // What has no field shows nowhere else, so the cap must not cut it off.
  const order = new Set([NO_FIELD, ...inputs.keys(), ...places.keys()]);
  const notes = [...order].flatMap((name) => places.get(name) ?? []);
  const listed = notes.slice(0, MAX_LISTED);

  // After every render, so that a name follows the app's label into another language.
  useClientLayoutEffect(() => {
    const read = new Map(listed.map(({ field }) => [field, readFieldLabel(inputs.get(field))]));
    if ([...read].some(([field, label]) => labels.get(field) !== label)) {
      setLabels(read);
    }
  });

  const lines = listed.map((note) => ({
    note,
    input: inputs.get(note.field)?.[0],
    label: labels.get(note.field),
  }));
  return { lines, total: notes.length };
}

function findInPageOrder(store: FormStore, fields: string[]): InputsByField {
  const find = createInputFinder(store);
  const found = fields
    .filter((field) => field !== NO_FIELD)
    .map((field) => [field, find(field)] as const)
    .filter(([, inputs]) => inputs.length > 0);
  return new Map(found.sort(([, [one]], [, [other]]) => (isBefore(one!, other!) ? -1 : 1)));
}

function readFieldLabel(inputs: HTMLElement[] = []): string | undefined {
  const label = findLabel(inputs);
  return label && readLabel(label);
}
