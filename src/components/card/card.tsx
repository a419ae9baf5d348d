'use client';

import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { callSafely } from '../../provider/call-safely';
import { useCatalog } from '../../provider/contexts';
import { useLabel } from '../../provider/use-label';
import { Icon } from '../icon/icon';
import { partProps } from '../part-props';

export interface CardProps extends ComponentPropsWithoutRef<'div'> {
  error: ApiError;
  /** The class that tells an alert, a toast and a summary apart. */
  variant: string;
  onDismiss?: (() => unknown) | undefined;
}

/** The frame that the alert, the boundary, the toast and the summary share. */
export const Card = /* @__PURE__ */ forwardRef<HTMLDivElement, CardProps>(function Card(
  { error, variant, onDismiss, children, ...props },
  ref,
) {
  const label = useLabel();
  return (
    <div {...partProps(`ree-card ${variant}`, useCatalog(), error, props)} ref={ref}>
      <Icon name="alert" />
      <div className="ree-card-body">{children}</div>
      {onDismiss && (
        <button
          type="button"
          className="ree-quiet-button ree-dismiss"
          aria-label={label('dismiss')}
          onClick={() => void callSafely(onDismiss)}
        >
          <Icon name="close" />
        </button>
      )}
    </div>
  );
});
