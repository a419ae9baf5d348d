import type { ComponentPropsWithoutRef, ReactElement } from 'react';
import type { ErrorView } from '../../view/types';
import { Worded } from './worded';

interface ViewMessageProps extends ComponentPropsWithoutRef<'div'> {
  view: Pick<ErrorView, 'texts'>;
  /** Lets another element take the title as its name. */
  titleId?: string | undefined;
  descriptionId?: string | undefined;
  /** Makes the two one text to a screen reader. Orca speaks a live region's blocks in any order. */
  isOneText?: boolean | undefined;
}

/** A view's title and description, followed by the children. */
export function ViewMessage({
  view,
  titleId,
  descriptionId,
  isOneText,
  children,
  ...props
}: ViewMessageProps): ReactElement {
  const lineRole = isOneText ? 'none' : undefined;
  return (
    <div className="ree-message" role={isOneText ? 'paragraph' : undefined} {...props}>
      <div id={titleId} role={lineRole} className="ree-title">
        <Worded {...view.texts.title} />
      </div>{' '}
      <div id={descriptionId} role={lineRole} className="ree-description">
        <Worded {...view.texts.description} />
      </div>
      {children}
    </div>
  );
}
