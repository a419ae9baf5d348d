import { Fragment, type ReactElement } from 'react';
import type { Text } from '../../i18n/text';

/** A text that keeps its own language and direction, such as an English sentence on an Arabic page. */
export function Worded({ text, lang, parts = [{ text, lang }] }: Text): ReactElement {
  return (
    <>
      {parts.map((part, index) => (
        <Fragment key={index}>
          {index > 0 && <span> </span>}
          <bdi lang={part.lang} className={part.lang === lang ? undefined : 'ree-foreign'}>
            {part.text}
          </bdi>
        </Fragment>
      ))}
    </>
  );
}
