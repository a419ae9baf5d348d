'use client';

import type { ReactElement } from 'react';
import type { ApiError } from '../../core/error/api-error';
import type { FieldIssue } from '../../core/error/types';
import { wordFieldName } from '../../i18n/word-field-name';
import { wordField } from '../../i18n/word-field';
import { useCatalog } from '../../provider/contexts';
import { CappedList } from './capped-list';
import { Worded } from './worded';

/** Every validation message of an error. Those about the whole form come first, with no path. */
export function issuesOf({ formErrors, fields }: ApiError): FieldIssue[] {
  return [...formErrors.map((message) => ({ path: '', message })), ...fields];
}

interface IssueProps {
  error: ApiError;
  issue: FieldIssue;
  /** What to call the field. By default, the server's path. */
  name?: string | undefined;
}

export function Issue({ error, issue, name }: IssueProps): ReactElement {
  const catalog = useCatalog();
  const shownName = name ?? wordFieldName(catalog, error, issue)?.text;
  return (
    <>
      {shownName && (
        <>
          <span className="ree-issue-name">
            <bdi>{shownName}</bdi>
          </span>{' '}
        </>
      )}
      <Worded {...wordField(catalog, error, issue)} />
    </>
  );
}

export function IssueList({ error }: { error: ApiError }): ReactElement {
  return (
    <CappedList items={issuesOf(error)}>
      {(issue) => <Issue error={error} issue={issue} />}
    </CappedList>
  );
}
