'use client';

import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { useCatalog } from '../../provider/contexts';
import type { ErrorViewAction } from '../../view/types';
import { useFocusReturn } from '../focus/use-focus-return';
import { Icon } from '../icon/icon';
import { partProps } from '../part-props';
import { Words } from '../words/words';

interface ActionButtonProps extends ComponentPropsWithoutRef<'button'> {
  error: ApiError;
  action: ErrorViewAction;
}

/** A way forward from an error. The countdown takes the place of any children. */
export const ActionButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, ActionButtonProps>(
  function ActionButton({ error, action, children, ...props }, forwarded) {
    const { label, run, isWaiting, isBusy } = action;
    const ref = useFocusReturn(forwarded);
    const catalog = useCatalog();

    const hasOwnLabel = !isWaiting && children !== undefined && children !== null;
    // React removes the span rather than the text in it, which a translator may have taken.
    const content = (
      <>
        {isBusy && <Icon name="busy" />}
        <span key={String(hasOwnLabel)} className="ree-button-label">
          <Words>{hasOwnLabel ? children : label}</Words>
        </span>
      </>
    );

    return (
      <button
        type="button"
        // Not `disabled`, which would drop focus.
        aria-disabled={isWaiting || isBusy || undefined}
        aria-busy={isBusy || undefined}
        onClick={run}
        {...partProps('ree-button', catalog, error, props)}
        ref={ref}
      >
        {isBusy || hasOwnLabel ? content : label}
      </button>
    );
  },
);
