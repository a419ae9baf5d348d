'use client';

import { useEffect, type ReactElement } from 'react';
import { offeredActions } from '../../core/recovery/offered-action';
import { remainingWait } from '../../core/recovery/remaining-wait';
import { useLabel } from '../../provider/use-label';
import { Actions } from '../action/actions';
import { useActionHandlers, type RecoveryProps } from '../action/use-action-handlers';
import { Card } from '../card/card';
import { Details } from '../details/details';
import { IssueList } from '../message/issue-list';
import { Message } from '../message/message';
import { RequestId } from '../request-id/request-id';
import { recover } from './recover';
import { closeToast } from './store';
import { hold, MAX_RERUN, type Toast } from './toast-state';

const LIFETIME_MS = 8000;

interface ToastCardProps {
  toast: Toast;
  isPaused: boolean;
}

/** One toast: the alert's content, for the latest of its failures. */
export function ToastCard({ toast, isPaused }: ToastCardProps): ReactElement {
  const label = useLabel();
  const { error, options } = toast.latest;
  const failures = toast.failures.slice(-MAX_RERUN);
  const errors = failures.map((failure) => failure.error);
  const withIds = errors.filter(({ requestId }) => requestId);
  // A retry reruns them all, so it has to wait for all.
  const longestWait = errors.reduce(
    (longest, other) => (remainingWait(other) > remainingWait(longest) ? other : longest),
    error,
  );

  const handler = (action: keyof RecoveryProps) =>
    failures.some((failure) => failure.options[action]) ? () => recover(toast, action) : undefined;
  const recovery = { onRetry: handler('onRetry'), onRefetch: handler('onRefetch') };
  const hasAction = offeredActions(error, useActionHandlers(recovery)).length;
  const stays = isPaused || hasAction || withIds.length || options.notice;

  // Each repeat is a new `error`, and starts the time anew.
  useEffect(() => (stays ? undefined : expire(toast)), [stays, toast, error]);

  return (
    <Card
      variant="ree-toast"
      error={error}
      tabIndex={-1}
      onDismiss={() => closeToast(toast)}
      onPointerOver={() => hold('hovered', toast)}
      onPointerLeave={() => hold('hovered')}
      onFocus={() => hold('focused', toast)}
      onBlur={() => hold('focused')}
    >
      <Message error={error}>
        <IssueList error={error} />
      </Message>
      <Actions error={longestWait} {...recovery} />
      {!options.notice && (
        <>
          {toast.count > 1 && (
            <span className="ree-toast-count">{label('repeated', { count: toast.count })}</span>
          )}
          <RequestId error={withIds.at(-1)} />
          <Details error={error} requestIds={withIds.map(({ requestId }) => requestId)} />
        </>
      )}
    </Card>
  );
}

/** Closes a toast once it has had its time in a tab that the reader can see. */
function expire(toast: Toast) {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function restart() {
    clearTimeout(timer);
    if (!document.hidden) timer = setTimeout(() => closeToast(toast), LIFETIME_MS);
  }
  restart();
  document.addEventListener('visibilitychange', restart);
  return () => {
    clearTimeout(timer);
    document.removeEventListener('visibilitychange', restart);
  };
}
