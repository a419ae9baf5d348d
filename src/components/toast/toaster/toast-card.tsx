'use client';

import { useId, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { useLabel } from '../../../provider/use-label';
import { ViewActions } from '../../action/view-actions';
import { ViewCard } from '../../card/view-card';
import { ViewDetails } from '../../details/view-details';
import { ViewIssues } from '../../message/view-issues';
import { ViewMessage } from '../../message/view-message';
import { ViewRequestId } from '../../request-id/view-request-id';
import { setHeldToast, type Toast } from '../store/toast-state';
import { useToastView, type ErrorToastView } from '../use-toast-view';
import { useExpiry } from './use-expiry';
import { useSwipe } from './use-swipe';

interface ToastCardProps {
  toast: Toast;
  isPaused: boolean;
  /** Hears a click that is not on one of its buttons. */
  onTap: (() => void) | undefined;
  /** Goes beside the action. */
  children: ReactNode;
}

/** One toast: the alert's content, for the latest of its failures. */
export function ToastCard({ toast, isPaused, onTap, children }: ToastCardProps): ReactElement {
  const view = useToastView(toast);
  const label = useLabel();
  const id = useId();
  const swipeProps = useSwipe(view.onDismiss);
  const isNotice = toast.latest.options.notice === true;
  useExpiry(toast, { isPaused: isPaused || isNotice || needsReader(view) });

  function onClick({ target }: MouseEvent) {
    if (!(target as Element).closest('button')) {
      onTap?.();
    }
  }

  return (
    <ViewCard
      variant="ree-toast"
      view={view}
      role="group"
      aria-labelledby={`${id}-title`}
      aria-describedby={`${id}-description`}
      tabIndex={-1}
      onClick={onClick}
      onPointerOver={() => setHeldToast('hovered', toast)}
      onPointerLeave={() => setHeldToast('hovered', undefined)}
      onFocus={() => setHeldToast('focused', toast)}
      onBlur={() => setHeldToast('focused', undefined)}
      {...swipeProps}
    >
      <ViewMessage view={view} titleId={`${id}-title`} descriptionId={`${id}-description`}>
        <ViewIssues view={view} />
      </ViewMessage>
      <ViewActions view={view} />
      {children}
      {view.count > 1 && !isNotice && (
        <span className="ree-toast-count">{label('repeated', { count: view.count })}</span>
      )}
      <ViewRequestId view={view} />
      <ViewDetails view={view} />
    </ViewCard>
  );
}

/** Whether there is something to press, to quote or to correct. Such a toast never expires. */
function needsReader({ action, requestId, issues }: ErrorToastView): boolean {
  return action !== undefined || requestId !== undefined || issues.length > 0;
}
