'use client';

import { useEffect, useRef, useState } from 'react';
import { useLabel } from '../../provider/use-label';
import { Icon } from '../icon/icon';
import { copyText } from './copy-text';

const CONFIRMATION_MS = 2000;

/** The pieces of a copy button: its click handler and icon, and the status that says how it went. */
export function useCopy<Source extends Element>() {
  const label = useLabel();
  const sourceRef = useRef<Source>(null);
  const [outcome, setOutcome] = useState<'copied' | 'copyFailed'>();

  useEffect(() => {
    if (outcome !== 'copied') return;
    const timer = setTimeout(() => setOutcome(undefined), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  return {
    sourceRef,
    copy: (text: string) =>
      void copyText(text, sourceRef.current).then((done) =>
        setOutcome(done ? 'copied' : 'copyFailed'),
      ),
    icon: <Icon name={outcome === 'copied' ? 'check' : 'copy'} />,
    status: (
      <span role="status" className={outcome === 'copyFailed' ? 'ree-copy-failed' : 'ree-hidden'}>
        {outcome && label(outcome)}
      </span>
    ),
  };
}
