'use client';

import { forwardRef } from 'react';
import { Actions } from '../action/actions';
import type { RecoveryProps } from '../action/use-action-handlers';
import { Card, type CardProps } from '../card/card';
import { Details } from '../details/details';
import { useFocusReturn } from '../focus/use-focus-return';
import { IssueList } from '../message/issue-list';
import { Message } from '../message/message';
import { RequestId } from '../request-id/request-id';
import { useFailureKey } from './use-failure-key';

interface AlertProps extends CardProps, RecoveryProps {
  retriesBugs?: boolean;
}

/** A parsed error on the page, as `ErrorAlert` and `ErrorBoundary` show it. */
export const Alert = /* @__PURE__ */ forwardRef<HTMLDivElement, AlertProps>(function Alert(
  { error, onRetry, onRefetch, retriesBugs, children, ...props },
  forwarded,
) {
  return (
    <Card {...props} ref={useFocusReturn(forwarded)} error={error}>
      {/* Only the words are live, so a countdown stays silent. A new key says an equal error again. */}
      <Message key={useFailureKey(error)} role="alert" error={error}>
        <IssueList error={error} />
      </Message>
      {children}
      <Actions error={error} onRetry={onRetry} onRefetch={onRefetch} retriesBugs={retriesBugs} />
      <RequestId error={error} />
      <Details error={error} />
    </Card>
  );
});
