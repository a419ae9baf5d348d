import { createRoot } from 'react-dom/client';

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Mounts a toaster, and gives the benchmark its bursts. `raise` shows one failure. */
export function prepare(toaster, raise) {
  createRoot(document.getElementById('root')).render(toaster);

  // Noted as it happens, since a slow toaster's toasts expire before the page is idle.
  new MutationObserver((_, observer) => {
    window.hasShownToast = document.body.textContent.includes('Could not save');
    if (window.hasShownToast) observer.disconnect();
  }).observe(document.body, { childList: true, subtree: true });

  window.burst = async ({ size, isDistinct, isSpread }) => {
    for (let index = 0; index < size; index++) {
      raise(`Could not save item ${isDistinct ? index : 0}.`, `req-${index}`);
      if (isSpread) await nextTask();
    }
  };
}
