import type { ReactElement } from 'react';
import type { IssueTexts } from '../../view/types';
import { Worded } from './worded';

/** "Postal code: Use at least 5 characters." The stylesheet adds the colon. */
export function IssueText({ name, message }: IssueTexts): ReactElement {
  if (!name) {
    return <Worded {...message} />;
  }

  // One language is one run of text. Apart, an English name would follow its message in Arabic.
  const isOneLanguage = name.lang === message.lang && !name.parts && !message.parts;
  if (isOneLanguage) {
    return (
      <bdi>
        <span className="ree-issue-name" lang={name.lang}>
          {name.text}
        </span>{' '}
        <span lang={message.lang}>{message.text}</span>
      </bdi>
    );
  }

  return (
    <>
      <span className="ree-issue-name">
        <Worded {...name} />
      </span>{' '}
      <Worded {...message} />
    </>
  );
}
