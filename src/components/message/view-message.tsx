import type { ComponentPropsWithoutRef, ReactElement } from 'react';
import type { ErrorView } from '../../view/types';
import { Worded } from './worded';

interface ViewMessageProps extends ComponentPropsWithoutRef<'div'> {
  view: Pick<ErrorView, 'texts'>;
  /** Lets another element take the title as its name. */
  titleId?: string | undefined;
  descriptionId?: string | undefined;
}

/** A view's title and description, followed by the children. */
export function ViewMessage({
  view,
  titleId,
  descriptionId,
  children,
  ...props
}: ViewMessageProps): ReactElement {
  return (
    <div className="ree-message" {...props}>
      <div id={titleId} className="ree-title">
        <Worded {...view.texts.title} />
      </div>{' '}
      <div id={descriptionId} className="ree-description">
        <Worded {...view.texts.description} />
      </div>
      {children}
    </div>
  );
}
