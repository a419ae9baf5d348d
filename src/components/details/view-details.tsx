'use client';

import { useState, type ReactElement } from 'react';
import type { ErrorView } from '../../view/types';
import { CopyStatus } from '../copy/copy-status';
import { useCopy } from '../copy/use-copy';
import { Icon } from '../icon/icon';
import { Worded } from '../message/worded';
import { Words } from '../words/words';

// Room for a toast's hundred request ids. The clipboard gets all of a longer report.
const MAX_SHOWN_LENGTH = 8000;

/** The collapsed part of a card: the server's sentence, where it is not shown, and the report. */
export function ViewDetails({ view }: { view: ErrorView }): ReactElement | null {
  return view.showDetails ? <Disclosure view={view} /> : null;
}

function Disclosure({ view: { texts, report, labels } }: { view: ErrorView }) {
  const [isOpen, setIsOpen] = useState(false);
  const { sourceRef, copy, outcome } = useCopy<HTMLPreElement>(report);

  return (
    <details className="ree-details" onToggle={(event) => setIsOpen(event.currentTarget.open)}>
      <summary>
        <Words>{labels.details}</Words>
        <Icon name="expand" />
      </summary>
      <div className="ree-details-body">
        {texts.serverSentence && (
          <div>
            <Worded {...texts.serverSentence} />
          </div>
        )}
        {isOpen && (
          // eslint-disable-next-line jsx-a11y-x/no-noninteractive-tabindex -- it scrolls, so the keyboard has to reach it
          <pre ref={sourceRef} className="ree-code" lang="en" dir="ltr" translate="no" tabIndex={0}>
            {report.slice(0, MAX_SHOWN_LENGTH)}
          </pre>
        )}
        <button type="button" className="ree-quiet-button" onClick={copy}>
          <Icon name={outcome === 'copied' ? 'check' : 'copy'} />
          <Words>{labels.copyReport}</Words>
        </button>
        <CopyStatus outcome={outcome} labels={labels} />
      </div>
    </details>
  );
}
