'use client';

import { useState, type ReactElement } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { wordUnshownSentence } from '../../i18n/word-error';
import { useCatalog } from '../../provider/contexts';
import { useLabel } from '../../provider/use-label';
import { useCopy } from '../copy/use-copy';
import { Icon } from '../icon/icon';
import { Worded } from '../message/worded';
import { supportReport } from './support-report';

// Room for a toast's hundred request ids. The clipboard gets all of a longer report.
const MAX_SHOWN_LENGTH = 8000;

interface DetailsProps {
  error: ApiError;
  /** The ids of all the failures that this error stands for. */
  requestIds?: (string | undefined)[] | undefined;
}

/** The collapsed part of a card: the server's sentence, where it is not shown, and the report. */
export function Details({ error, requestIds }: DetailsProps): ReactElement {
  const sentence = wordUnshownSentence(useCatalog(), error);
  const label = useLabel();
  const [isOpen, setIsOpen] = useState(false);
  const { sourceRef, copy, icon, status } = useCopy<HTMLPreElement>(error);

  return (
    <details className="ree-details" onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>
        {label('details')}
        <Icon name="expand" />
      </summary>
      <div className="ree-details-body">
        {sentence && <Worded {...sentence} />}
        {isOpen && (
          // eslint-disable-next-line jsx-a11y-x/no-noninteractive-tabindex -- it scrolls, so the keyboard has to reach it
          <pre ref={sourceRef} className="ree-code" lang="en" dir="ltr" translate="no" tabIndex={0}>
            {supportReport(error, requestIds).slice(0, MAX_SHOWN_LENGTH)}
          </pre>
        )}
        <button
          type="button"
          className="ree-quiet-button"
          onClick={() => copy(supportReport(error, requestIds))}
        >
          {icon}
          {label('copyReport')}
        </button>
        {status}
      </div>
    </details>
  );
}
