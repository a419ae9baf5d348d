import type { ReactElement } from 'react';
import type { ErrorViewLabels } from '../../view/types';
import type { CopyOutcome } from './use-copy';

interface CopyStatusProps {
  outcome: CopyOutcome | undefined;
  labels: ErrorViewLabels;
}

/** Says how a copy went. Success is only spoken, since the button's icon shows it. */
export function CopyStatus({ outcome, labels }: CopyStatusProps): ReactElement {
  return (
    <span role="status" className={outcome === 'copyFailed' ? 'ree-copy-failed' : 'ree-hidden'}>
      {outcome && labels[outcome]}
    </span>
  );
}
