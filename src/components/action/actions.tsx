'use client';

import type { ReactElement } from 'react';
import type { ApiError } from '../../core/api-error';
import { offeredActions, type Action } from '../../core/offered-action';
import { useLabel } from '../../provider/use-label';
import { ActionButton } from './action-button';
import { CountdownButton } from './countdown-button';
import { useActionHandlers, type RecoveryProps } from './use-action-handlers';

interface ActionsProps extends RecoveryProps {
  error: ApiError;
  /** Offers "Try again" for a bug in the app too, as a boundary does. */
  retriesBugs?: boolean | undefined;
}

/** The buttons that can help with an error. */
export function Actions({ error, retriesBugs, ...recovery }: ActionsProps): ReactElement | null {
  const label = useLabel();
  const handlers = useActionHandlers(recovery);
  const offered = offeredActions(error, handlers);
  const actions: Action[] =
    retriesBugs && error.kind === 'unexpected' && !offered.length ? ['retry'] : offered;
  if (!actions.length) return null;

  return (
    <div className="ree-actions">
      {actions.map((action) =>
        action === 'retry' ? (
          <CountdownButton key={action} error={error} onAction={handlers.retry!} />
        ) : (
          <ActionButton key={action} error={error} onAction={handlers[action]!}>
            {label(action)}
          </ActionButton>
        ),
      )}
    </div>
  );
}
