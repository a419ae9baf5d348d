'use client';

import {
  forwardRef,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
  type MouseEvent,
} from 'react';
import type { ApiError } from '../../core/error/api-error';
import { failureOf } from '../../core/error/failure';
import type { Action } from '../../core/recovery/offered-action';
import { wordWait } from '../../i18n/word-wait';
import { callSafely } from '../../provider/call-safely';
import { useCatalog } from '../../provider/contexts';
import { useLabel } from '../../provider/use-label';
import { useFocusReturn } from '../focus/use-focus-return';
import { Icon } from '../icon/icon';
import { partProps } from '../part-props';
import { useCountdown } from './use-countdown';

// A handler that returns no promise gives no sign of its end, so this much counts as one press.
const DOUBLE_PRESS_MS = 600;

interface ActionButtonProps extends ComponentPropsWithoutRef<'button'> {
  error: ApiError;
  action: Action;
  onAction: () => unknown;
}

/**
 * A way forward from an error. It fires once however often it is pressed, and shows progress.
 * "Try again" is held back until the wait that the server asked for is over.
 */
export const ActionButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, ActionButtonProps>(
  function ActionButton({ error, action, onAction, onClick, children, ...props }, forwarded) {
    const ref = useFocusReturn(forwarded);
    const catalog = useCatalog();
    const label = useLabel();
    const wait = useCountdown(error);
    const isWaiting = action === 'retry' && wait > 0;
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
        {...partProps('ree-button', catalog, error, props)}
        ref={ref}
        onClick={press}
      >
        {isBusy && <Icon name="busy" />}
        {isWaiting
          ? label('retryIn', { when: wordWait(catalog, wait) })
          : (children ?? label(action))}
      </button>
    );
  },
);
