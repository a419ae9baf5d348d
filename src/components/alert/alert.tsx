'use client';

import { forwardRef } from 'react';
import type { ErrorView } from '../../view/types';
import { ViewActions } from '../action/view-actions';
import { ViewCard, type ViewCardProps } from '../card/view-card';
import { ViewDetails } from '../details/view-details';
import { useFocusReturn } from '../focus/use-focus-return';
import { ViewRequestId } from '../request-id/view-request-id';
import { Words } from '../words/words';
import { LiveMessage } from './live-message';

interface AlertProps extends ViewCardProps {
  view: ErrorView;
}

/** A view on the page, as `ErrorAlert` and `ErrorBoundary` show it. */
export const Alert = /* @__PURE__ */ forwardRef<HTMLDivElement, AlertProps>(function Alert(
  { view, children, ...props },
  forwarded,
) {
  const ref = useFocusReturn(forwarded);

  return (
    <ViewCard {...props} ref={ref} view={view}>
      {/* Without this, React would insert a new message before the app's text, translated or not. */}
      <div>
        <LiveMessage key={view.failureKey} view={view} />
      </div>
      <Words>{children}</Words>
      <ViewActions view={view} />
      <ViewRequestId view={view} />
      <ViewDetails view={view} />
    </ViewCard>
  );
});
