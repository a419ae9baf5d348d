import type { ReactElement } from 'react';
import type { IssueTexts } from '../../view/types';
import { Worded } from './worded';

/** "Postal code: Use at least 5 characters." The colon is text, so it is heard and copied too. */
export function IssueText({ name, message }: IssueTexts): ReactElement {
  return (
    <>
      {name && (
        <span className="ree-issue-name">
          <Worded {...name} />
          <span>: </span>
        </span>
      )}
      <Worded {...message} />
    </>
  );
}
