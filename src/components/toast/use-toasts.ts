'use client';

import { useEffect, useState, useSyncExternalStore } from 'react';
import { useSettings } from '../../provider/contexts';
import { watchPageExit } from '../../provider/page-exit';
import { report } from '../../provider/report';
import { publish, showableToasts, toastState, type Toast } from './store/toast-state';
import { throttleInStorm } from './throttle-in-storm';

/** The version that a server and any toaster but the first see. */
const INACTIVE = 0;

/**
 * The toasts, newest first. Nothing on a server, or in a second toaster, which would show each
 * toast twice.
 */
export function useToasts(): Toast[] | undefined {
  const [{ subscribe, getVersion }] = useState(createSubscription);
  const isActive = useSyncExternalStore(subscribe, getVersion, () => INACTIVE) !== INACTIVE;
  const settings = useSettings();

  // The provider hears of every failure, also of those that merge or wait and so never render.
  useEffect(() => {
    if (!isActive) {
      return;
    }
    const state = toastState();
    state.report = (error) => report(settings, error);
    state.unreported.splice(0).forEach(state.report);
    return () => {
      state.report = undefined;
    };
  }, [isActive, settings]);

  return isActive ? showableToasts() : undefined;
}

function createSubscription() {
  const state = toastState();
  let listener: (() => void) | undefined;

  function getVersion() {
    const [first] = state.listeners;
    return listener && listener === first ? state.version : INACTIVE;
  }

  function subscribe(render: () => void) {
    const { call, cancel } = throttleInStorm(render);
    listener = call;
    state.listeners.add(call);
    const stopWatchingExit = watchPageExit(publish);
    return () => {
      cancel();
      state.listeners.delete(call);
      stopWatchingExit();
      // The next toaster, if any, takes over.
      publish();
    };
  }

  return { subscribe, getVersion };
}
