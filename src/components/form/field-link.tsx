'use client';

import { useState, type MouseEvent, type ReactElement } from 'react';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { Issue } from '../message/issue-list';
import { findLabel, readLabel } from './find-label';
import type { Note } from './notes';

interface FieldLinkProps {
  note: Note;
  inputs: HTMLElement[];
  /** Looks again, since an input may have been replaced since the summary appeared. */
  findCurrent: () => HTMLElement[];
}

/** A line of the summary: the field's label and its message, leading to the input. */
export function FieldLink({ note, inputs, findCurrent }: FieldLinkProps): ReactElement {
  const [name, setName] = useState<string>();

  // After every render, so that the name follows the app's label into another language.
  useClientLayoutEffect(() => {
    const label = findLabel(inputs);
    setName(label && readLabel(label));
  });

  function goToField(event: MouseEvent) {
    event.preventDefault();
    const current = findCurrent();
    const enabled = current.filter((input) => !input.matches(':disabled'));
    const input = enabled.find((radio) => radio.matches('[type=radio]:checked')) ?? enabled[0];
    input?.closest('details')?.setAttribute('open', '');
    // Focus alone could leave the label above the edge of the screen. jsdom cannot scroll.
    findLabel(current)?.scrollIntoView?.({ block: 'center' });
    input?.focus();
  }

  return (
    <a className="ree-field-link" href={`#${inputs[0]!.id}`} onClick={goToField}>
      <Issue {...note} name={name} />
    </a>
  );
}
