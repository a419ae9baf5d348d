'use client';

import { useMemo } from 'react';
import type { Action } from '../core/recovery/offered-action';
import { wordLabel } from '../i18n/word-label';
import { wordWait } from '../i18n/word-wait';
import { useCatalog } from '../provider/contexts';
import type { ErrorViewAction } from './types';
import { useCountdown } from './use-countdown';
import { usePresses, type Offer } from './use-presses';

interface Actions {
  /** The same array until a label or a state changes. */
  actions: ErrorViewAction[];
  /** Whether `run` would do anything at this moment. */
  canPress: (type: Action) => boolean;
}

/** An offer's actions, with their labels, their progress and their guards. */
export function useActions(offer: Offer): Actions {
  const { error, types, waitsFor = error } = offer;
  const catalog = useCatalog();
  const { busy, canPress, press } = usePresses(offer);
  const wait = useCountdown(types.includes('retry') ? waitsFor : undefined);
  const countdown =
    wait > 0 ? wordLabel(catalog, 'retryIn', { when: wordWait(catalog, wait) }) : undefined;

  const typesKey = types.join();
  const actions = useMemo(
    () =>
      types.map((type) => {
        const isWaiting = type === 'retry' && countdown !== undefined;
        return {
          type,
          label: isWaiting ? countdown : wordLabel(catalog, type),
          run: () => press(type),
          isWaiting,
          isBusy: busy.includes(type),
        };
      }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `types` is a new array each render
    [typesKey, catalog, countdown, busy, press],
  );
  return { actions, canPress };
}
