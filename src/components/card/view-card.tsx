import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import type { ErrorView } from '../../view/types';
import { Icon } from '../icon/icon';
import { partProps } from '../part-props';

export interface ViewCardProps extends ComponentPropsWithoutRef<'div'> {
  view: Pick<ErrorView, 'error' | 'labels' | 'lang' | 'dir' | 'onDismiss'>;
  /** The class that tells an alert, a toast and a summary apart. */
  variant: string;
}

/** The frame that the alert, the boundary, the toast and the summary share. */
export const ViewCard = /* @__PURE__ */ forwardRef<HTMLDivElement, ViewCardProps>(function ViewCard(
  { view, variant, children, ...props },
  ref,
) {
  const { error, labels, onDismiss } = view;
  return (
    <div {...partProps(`ree-card ${variant}`, view, error, props)} ref={ref}>
      <Icon name="alert" />
      <div className="ree-card-body">{children}</div>
      {onDismiss && (
        <button
          type="button"
          className="ree-quiet-button ree-dismiss"
          aria-label={labels.dismiss}
          onClick={() => onDismiss()}
        >
          <Icon name="close" />
        </button>
      )}
    </div>
  );
});
