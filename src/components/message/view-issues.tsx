import type { ReactElement, ReactNode } from 'react';
import type { ErrorView, IssueTexts } from '../../view/types';
import { IssueText } from './issue-text';

interface ViewIssuesProps {
  view: Pick<ErrorView, 'texts' | 'moreIssues'>;
  /** Renders one line, where that is more than its text. */
  children?: (issue: IssueTexts, index: number) => ReactNode;
}

/** A view's validation messages, and the count of those that were cut. */
export function ViewIssues({
  view: { texts, moreIssues },
  children: renderIssue = (issue) => <IssueText {...issue} />,
}: ViewIssuesProps): ReactElement | null {
  if (texts.issues.length === 0) {
    return null;
  }
  return (
    <>
      <ul className="ree-list">
        {texts.issues.map((issue, index) => (
          <li key={index}>{renderIssue(issue, index)}</li>
        ))}
      </ul>
      {moreIssues && <div className="ree-description">{moreIssues}</div>}
    </>
  );
}
