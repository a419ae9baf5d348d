'use client';

import {
  forwardRef,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
  type MouseEvent,
} from 'react';
import type { ApiError } from '../../core/api-error';
import { failureOf } from '../../core/failure';
import { callSafely } from '../../provider/call-safely';
import { useCatalog } from '../../provider/contexts';
import { useFocusReturn } from '../focus/use-focus-return';
import { Icon } from '../icon/icon';
import { partProps } from '../part-props';

// A handler that returns no promise gives no sign of its end, so this much counts as one press.
const DOUBLE_PRESS_MS = 600;

export interface ActionButtonProps extends ComponentPropsWithoutRef<'button'> {
  error: ApiError;
  onAction: () => unknown;
  isWaiting?: boolean;
}

/** A way forward from an error. It fires once however often it is pressed, and shows progress. */
export const ActionButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, ActionButtonProps>(
  function ActionButton({ error, onAction, isWaiting, onClick, children, ...props }, forwarded) {
    const ref = useFocusReturn(forwarded);
    const [isBusy, setIsBusy] = useState(false);
    const justPressedFor = useRef<object | undefined>(undefined);

    function press(event: MouseEvent<HTMLButtonElement>) {
      if (isWaiting || isBusy || justPressedFor.current === failureOf(error)) return;
      onClick?.(event);
      if (event.defaultPrevented) return;

      justPressedFor.current = failureOf(error);
      const release = () => (justPressedFor.current = undefined);
      const pending = callSafely(onAction);
      if (!pending) return void setTimeout(release, DOUBLE_PRESS_MS);

      setIsBusy(true);
      void pending.then(release).then(() => setIsBusy(false));
    }

    return (
      <button
        type="button"
        // Not `disabled`, which would drop focus.
        aria-disabled={isWaiting || isBusy || undefined}
        aria-busy={isBusy || undefined}
        {...partProps('ree-button', useCatalog(), error, props)}
        ref={ref}
        onClick={press}
      >
        {isBusy && <Icon name="busy" />}
        {children}
      </button>
    );
  },
);
