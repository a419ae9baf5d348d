'use client';

import type { ReactElement } from 'react';
import type { ApiError } from '../../core/error/api-error';
import type { FieldIssue } from '../../core/error/types';
import { useCatalog } from '../../provider/contexts';
import { CappedList } from './capped-list';
import { IssueText } from './issue-text';
import { issuesOf, wordIssue } from '../../view/word-issues';

export { issuesOf };

interface IssueProps {
  error: ApiError;
  issue: FieldIssue;
  /** What to call the field. By default, the server's path. */
  name?: string | undefined;
}

export function Issue({ error, issue, name }: IssueProps): ReactElement {
  const catalog = useCatalog();
  const texts = wordIssue(catalog, error, issue);
  return <IssueText {...texts} name={name ? { text: name, lang: undefined } : texts.name} />;
}

export function IssueList({ error }: { error: ApiError }): ReactElement {
  return (
    <CappedList items={issuesOf(error)}>
      {(issue) => <Issue error={error} issue={issue} />}
    </CappedList>
  );
}
