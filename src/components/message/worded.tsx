import type { ReactElement } from 'react';
import type { Text } from '../../i18n/look-up';

/** A text that keeps its own language and direction, such as an English sentence on an Arabic page. */
export function Worded({ text, lang }: Text): ReactElement {
  return <bdi lang={lang}>{text}</bdi>;
}
