'use client';

import type { ReactElement } from 'react';
import { useLabel } from '../../../provider/use-label';
import { dismissErrorToast } from '../show-error-toast';

/** The count of the toasts that wait their turn, and a way to be rid of all. */
export function StackFooter({ waiting }: { waiting: number }): ReactElement {
  const label = useLabel();
  return (
    <div className="ree-card ree-toast ree-toast-more">
      {waiting > 0 && <span>{label('moreErrors', { count: waiting })}</span>}
      <button type="button" className="ree-quiet-button" onClick={() => dismissErrorToast()}>
        {label('dismissAll')}
      </button>
    </div>
  );
}
