'use client';

import { useEffect, useRef, useState, type RefObject } from 'react';
import { copyText } from './copy-text';

const CONFIRMATION_MS = 2000;

export type CopyOutcome = 'copied' | 'copyFailed';

interface Copy<Source> {
  /** For the element that shows the text. */
  sourceRef: RefObject<Source | null>;
  copy: (event: { currentTarget: Element }) => void;
  /** How it went. That holds only until the text changes. */
  outcome: CopyOutcome | undefined;
}

/** The state of a button that copies a text. */
export function useCopy<Source extends Element>(text: string): Copy<Source> {
  const sourceRef = useRef<Source>(null);
  const [last, setLast] = useState<{ text: string; outcome: CopyOutcome }>();

  useEffect(() => {
    if (last?.outcome !== 'copied') {
      return;
    }
    const timer = setTimeout(() => setLast(undefined), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [last]);

  async function copyFrom(button: Element) {
    const isCopied = await copyText(text, { button, shownIn: sourceRef.current });
    setLast({ text, outcome: isCopied ? 'copied' : 'copyFailed' });
  }

  return {
    sourceRef,
    copy: ({ currentTarget }) => void copyFrom(currentTarget),
    outcome: last?.text === text ? last.outcome : undefined,
  };
}
