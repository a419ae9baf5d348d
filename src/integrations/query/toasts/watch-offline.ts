import { onlineManager, type QueryClient } from '@tanstack/react-query';
import { addFailure, removeFailure } from '../../../components/toast/store/failures';
import { ApiError } from '../../../core/error/api-error';
import { OFFLINE_CODE } from '../../../i18n/code-texts';
import { wantsToast } from './toast-meta';

/** Shows a notice for as long as Query has paused work for lack of a connection. */
export function watchOffline(client: QueryClient): () => void {
  const notice = new ApiError(undefined, { kind: 'network', code: OFFLINE_CODE, retryable: false });
  let isStopped = false;
  let wasShown = false;

  function update() {
    const isWaiting = !isStopped && isWaitingForConnection(client);
    if (!isWaiting) {
      removeFailure(notice);
    } else if (!wasShown) {
      addFailure(notice, { notice: true });
    }
    wasShown = isWaiting;
  }

  // Query's events also fire during a render, when the toaster must not be updated.
  function updateSoon() {
    if (wasShown || !onlineManager.isOnline()) {
      queueMicrotask(update);
    }
  }

  const stops = [
    onlineManager.subscribe(updateSoon),
    client.getQueryCache().subscribe(updateSoon),
    client.getMutationCache().subscribe((event) => {
      // A reader who has dismissed the notice hears it again on saving, but not on each poll.
      if (event.type === 'added' && !onlineManager.isOnline()) {
        wasShown = false;
      }
      updateSoon();
    }),
  ];
  update();

  return () => {
    isStopped = true;
    stops.forEach((stop) => stop());
    update();
  };
}

function isWaitingForConnection(client: QueryClient): boolean {
  // Query also pauses in a hidden tab, and for a mutation that waits its turn in a scope.
  if (onlineManager.isOnline()) {
    return false;
  }
  const queries = client.getQueryCache().findAll({ fetchStatus: 'paused' });
  const mutations = client.getMutationCache().findAll({ predicate: ({ state }) => state.isPaused });
  return [...queries, ...mutations].some(wantsToast);
}
