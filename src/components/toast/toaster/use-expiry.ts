'use client';

import { useEffect } from 'react';
import { listen } from '../page/listen';
import type { Toast } from '../store/toast-state';
import { removeToast } from '../store/toasts';

const LIFETIME_MS = 8000;

/** Removes a toast once it has had its time in a tab that the reader can see. */
export function useExpiry(toast: Toast, { isPaused }: { isPaused: boolean }): void {
  // Each repeat starts the time anew.
  const { latest } = toast;

  useEffect(() => {
    if (isPaused) {
      return;
    }
    let timer: ReturnType<typeof setTimeout> | undefined;
    function restart() {
      clearTimeout(timer);
      if (!document.hidden) {
        timer = setTimeout(() => removeToast(toast), LIFETIME_MS);
      }
    }
    restart();
    const stopListening = listen(document, { visibilitychange: restart });
    return () => {
      clearTimeout(timer);
      stopListening();
    };
  }, [isPaused, toast, latest]);
}
