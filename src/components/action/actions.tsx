'use client';

import type { ReactElement } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { offeredActions } from '../../core/recovery/offered-action';
import { ActionButton } from './action-button';
import { useActionHandlers, type RecoveryProps } from './use-action-handlers';

interface ActionsProps extends RecoveryProps {
  error: ApiError;
  /** Offers "Try again" for a bug in the app too, as a boundary does. */
  retriesBugs?: boolean | undefined;
}

/** The buttons that can help with an error. */
export function Actions({ error, retriesBugs, ...recovery }: ActionsProps): ReactElement | null {
  const handlers = useActionHandlers(recovery);
  const actions = offeredActions(error, handlers);
  if (retriesBugs && error.kind === 'unexpected' && !actions.length) actions.push('retry');
  if (!actions.length) return null;

  return (
    <div className="ree-actions">
      {actions.map((action) => (
        <ActionButton key={action} error={error} action={action} onAction={handlers[action]!} />
      ))}
    </div>
  );
}
