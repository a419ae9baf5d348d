'use client';

import { useEffect, useRef, useState } from 'react';
import { useLabel } from '../../provider/use-label';
import { Icon } from '../icon/icon';
import { copyText } from './copy-text';

type Outcome = 'copied' | 'copyFailed';

const CONFIRMATION_MS = 2000;

/**
 * The pieces of a copy button: its click handler and icon, and the status that says how it went.
 * That status holds only until `subject` changes.
 */
export function useCopy<Source extends Element>(subject: unknown) {
  const label = useLabel();
  const sourceRef = useRef<Source>(null);
  const [[lastSubject, lastOutcome], setLast] = useState<[unknown?, Outcome?]>([]);
  const outcome = lastSubject === subject && lastOutcome;

  useEffect(() => {
    if (outcome !== 'copied') return;
    const timer = setTimeout(() => setLast([]), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  return {
    sourceRef,
    copy: (text: string) =>
      void copyText(text, sourceRef.current).then((done) =>
        setLast([subject, done ? 'copied' : 'copyFailed']),
      ),
    icon: <Icon name={outcome === 'copied' ? 'check' : 'copy'} />,
    status: (
      <span role="status" className={outcome === 'copyFailed' ? 'ree-copy-failed' : 'ree-hidden'}>
        {outcome && label(outcome)}
      </span>
    ),
  };
}
