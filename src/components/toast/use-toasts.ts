'use client';

import { useState, useSyncExternalStore } from 'react';
import { publish, showableToasts, toastState, type Toast } from './toast-state';

const CALM_CHANGES = 10;
const STORM_RENDER_MS = 100;

/**
 * The toasts, newest first. Nothing on a server, or in a second toaster, which would show each
 * toast twice.
 */
export function useToasts(): Toast[] | undefined {
  const [{ subscribe, getVersion }] = useState(createSubscription);
  return useSyncExternalStore(subscribe, getVersion, () => 0) ? showableToasts() : undefined;
}

function createSubscription() {
  const { listeners } = toastState();
  let listener: () => void;

  return {
    // Zero for any toaster but the first.
    getVersion: () => (listener && [...listeners][0] === listener ? toastState().version : 0),
    subscribe: (render: () => void) => {
      listeners.add((listener = paced(render)));
      return () => {
        listeners.delete(listener);
        // The next toaster, if any, takes over.
        publish();
      };
    },
  };
}

/** Passes each change on at once, until they come faster than anyone can read. */
function paced(render: () => void) {
  let changes = 0;

  function catchUp() {
    const isStorm = changes > CALM_CHANGES;
    changes = isStorm ? CALM_CHANGES : 0;
    if (!isStorm) return;
    setTimeout(catchUp, STORM_RENDER_MS);
    render();
  }

  return () => {
    if (!changes) setTimeout(catchUp, STORM_RENDER_MS);
    if (++changes <= CALM_CHANGES) render();
  };
}
