import type { ComponentPropsWithoutRef, ReactElement } from 'react';
import type { ErrorView } from '../../view/types';
import { Worded } from './worded';

interface ViewMessageProps extends ComponentPropsWithoutRef<'div'> {
  view: Pick<ErrorView, 'texts'>;
  /** Lets another element take the title as its name. */
  titleId?: string | undefined;
  descriptionId?: string | undefined;
  /**
   * Makes the two the text of the element around them. Orca speaks an alert's blocks in any order in
   * Chromium, and twice in Firefox.
   */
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
  const role = isOneText ? 'none' : undefined;
  return (
    <div className="ree-message" role={role} {...props}>
      <div id={titleId} role={role} className="ree-title">
        <Worded {...view.texts.title} />
      </div>{' '}
      <div id={descriptionId} role={role} className="ree-description">
        <Worded {...view.texts.description} />
      </div>
      {children}
    </div>
  );
}
