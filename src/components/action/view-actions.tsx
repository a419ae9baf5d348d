import type { ReactElement } from 'react';
import type { ErrorView } from '../../view/types';
import { ActionButton } from './action-button';

/** The buttons that can help with an error. */
export function ViewActions({ view }: { view: ErrorView }): ReactElement | null {
  if (view.actions.length === 0) {
    return null;
  }
  return (
    <div className="ree-actions">
      {view.actions.map((action) => (
        <ActionButton key={action.type} error={view.error} action={action} />
      ))}
    </div>
  );
}
