'use client';

import { forwardRef, useId, type ComponentPropsWithoutRef, type ReactElement } from 'react';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { useErrorSummary, type ErrorSummaryView } from '../../view/use-error-summary';
import { ViewActions } from '../action/view-actions';
import { ViewCard } from '../card/view-card';
import { ViewDetails } from '../details/view-details';
import { useFocusReturn } from '../focus/use-focus-return';
import { IssueText } from '../message/issue-text';
import { ViewIssues } from '../message/view-issues';
import { ViewMessage } from '../message/view-message';
import { ViewRequestId } from '../request-id/view-request-id';
import { Words } from '../words/words';

/** The props of `ErrorSummary`. */
export type ErrorSummaryProps = ComponentPropsWithoutRef<'div'>;

/**
 * Takes focus after a failed submit and links to each field. It also holds what belongs to no
 * field, and failures that are not about validation. Goes inside `FormErrors`.
 *
 * @example
 * <FormErrors error={save.error} onRetry={submit}>
 *   <ErrorSummary />
 *   {fields}
 * </FormErrors>
 */
export const ErrorSummary = /* @__PURE__ */ forwardRef<HTMLDivElement, ErrorSummaryProps>(
  function ErrorSummary(props, ref) {
    const summary = useErrorSummary();
    return summary ? <SummaryCard {...props} ref={ref} summary={summary} /> : null;
  },
);

interface SummaryCardProps extends ErrorSummaryProps {
  summary: ErrorSummaryView;
}

const SummaryCard = /* @__PURE__ */ forwardRef<HTMLDivElement, SummaryCardProps>(
  function SummaryCard({ summary, children, ...props }, forwarded) {
    const { ref: attach, ...summaryProps } = summary.summaryProps;
    const ref = useFocusReturn(forwarded);
    useClientLayoutEffect(() => attach(ref.current), [attach]);
    const descriptionId = useId();
    const listId = useId();

    return (
      <ViewCard
        {...summaryProps}
        // The same words from the page itself, where each has its language. The title is the name.
        aria-description={undefined}
        aria-describedby={`${descriptionId} ${listId}`}
        {...props}
        ref={ref}
        view={summary}
        variant="ree-summary"
      >
        <ViewMessage view={summary} descriptionId={descriptionId}>
          <div id={listId}>
            <SummaryList summary={summary} />
          </div>
        </ViewMessage>
        <Words>{children}</Words>
        <ViewActions view={summary} />
        <ViewRequestId view={summary} />
        <ViewDetails view={summary} />
      </ViewCard>
    );
  },
);

function SummaryList({ summary }: { summary: ErrorSummaryView }): ReactElement {
  return (
    <ViewIssues view={summary}>
      {(texts, index) => {
        const { href, focus } = summary.issues[index]!;
        if (!focus) {
          return <IssueText {...texts} />;
        }
        return (
          <a className="ree-field-link" href={href} onClick={focus}>
            <IssueText {...texts} />
          </a>
        );
      }}
    </ViewIssues>
  );
}
