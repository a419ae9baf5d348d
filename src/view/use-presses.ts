'use client';

import { useCallback, useRef, useState } from 'react';
import type { ApiError } from '../core/error/api-error';
import { failureOf } from '../core/error/failure';
import type { Action, ActionHandlers } from '../core/recovery/offered-action';
import { remainingWait } from '../core/recovery/remaining-wait';
import { callSafely } from '../provider/call-safely';
import { useLatest } from './use-latest';

// A handler that returns no promise gives no sign of its end, so this much counts as one press.
const DOUBLE_PRESS_MS = 600;

/** What a part offers for the failure that it shows. */
export interface Offer {
  error: ApiError | undefined;
  types: readonly Action[];
  handlers: ActionHandlers;
  /** The failure whose wait holds "Try again" back. By default `error`. */
  waitsFor?: ApiError | undefined;
}

type LastPress = 'pending' | { failure: object; at: number };

interface Presses {
  /** The actions whose promise is pending. */
  busy: readonly Action[];
  canPress: (type: Action) => boolean;
  press: (type: Action) => void;
}

/**
 * Runs an action once for each press. The guards read no render's state, because an app's toaster
 * may keep a callback long after the render that made it.
 */
export function usePresses(offer: Offer): Presses {
  const offerRef = useLatest(offer);
  const lastPressesRef = useRef<Partial<Record<Action, LastPress | undefined>>>({});
  const [busy, setBusy] = useState<readonly Action[]>([]);

  const canPress = useCallback(
    (type: Action) => {
      const { error, types, waitsFor } = offerRef.current;
      if (!error || !types.includes(type)) {
        return false;
      }
      if (type === 'retry' && remainingWait(waitsFor ?? error) > 0) {
        return false;
      }
      return !isStillPressed(lastPressesRef.current[type], error);
    },
    [offerRef],
  );

  const press = useCallback(
    (type: Action) => {
      const { error, handlers } = offerRef.current;
      const handler = handlers[type];
      if (!error || !handler || !canPress(type)) {
        return;
      }
      const lastPresses = lastPressesRef.current;
      lastPresses[type] = { failure: failureOf(error), at: performance.now() };
      const pending = callSafely(handler);
      if (!pending) {
        return;
      }
      lastPresses[type] = 'pending';
      setBusy((types) => [...types, type]);
      void pending.then(() => {
        lastPresses[type] = undefined;
        setBusy((types) => types.filter((other) => other !== type));
      });
    },
    [offerRef, canPress],
  );

  return { busy, canPress, press };
}

function isStillPressed(last: LastPress | undefined, error: ApiError): boolean {
  if (last === 'pending') {
    return true;
  }
  return last?.failure === failureOf(error) && performance.now() - last.at < DOUBLE_PRESS_MS;
}
