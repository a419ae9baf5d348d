'use client';

import { useRef, useState, type ReactElement } from 'react';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { CappedList } from '../message/capped-list';
import { Issue } from '../message/issue-list';
import { FieldLink } from './field-link';
import { createInputFinder, isBefore } from './find-inputs';
import type { FormState, FormStore } from './form-store';

interface SummaryListProps {
  store: FormStore;
  state: FormState;
}

/** The messages of a summary: those with no field first, then the fields in the order of the page. */
export function SummaryList({ store, state: { places, names } }: SummaryListProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const [linked, setLinked] = useState(new Map<string, HTMLElement[]>());
  const createFinder = () => createInputFinder(store, ref.current!);

  // An edit only takes fields away, so the page is searched again only when they were placed anew.
  useClientLayoutEffect(() => {
    const find = createFinder();
    const found = [...places.keys()]
      .map((name) => [name, name ? find(name) : []] as const)
      .filter(([, inputs]) => inputs.length)
      .sort(([, [one]], [, [other]]) => (isBefore(one!, other!) ? -1 : 1));
    setLinked(new Map(found));
  }, [names]);

  // What has no field shows nowhere else, so the cap must not cut it off.
  const order = new Set(['', ...linked.keys(), ...places.keys()]);
  return (
    <div ref={ref}>
      <CappedList items={[...order].flatMap((name) => places.get(name) ?? [])}>
        {(note) => {
          const inputs = linked.get(note.field);
          return inputs ? (
            <FieldLink note={note} inputs={inputs} findCurrent={() => createFinder()(note.field)} />
          ) : (
            <Issue {...note} />
          );
        }}
      </CappedList>
    </div>
  );
}
