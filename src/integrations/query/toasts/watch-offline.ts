import { onlineManager, type QueryClient } from '@tanstack/react-query';
import { addFailure, removeFailure } from '../../../components/toast/store';
import { ApiError } from '../../../core/error/api-error';
import { OFFLINE_CODE } from '../../../i18n/code-texts';
import { wantsToast } from './wants-toast';

/** Shows a notice for as long as Query has paused work for lack of a connection. */
export function watchOffline(client: QueryClient): () => void {
  const [queries, mutations] = [client.getQueryCache(), client.getMutationCache()];
  const notice = new ApiError(undefined, { kind: 'network', code: OFFLINE_CODE, retryable: false });
  let isStopped = false;
  let wasTold = false;

  // Query also pauses in a hidden tab, and for a mutation that waits its turn in a scope.
  const isWaiting = () =>
    !isStopped &&
    !onlineManager.isOnline() &&
    (queries.getAll().some((query) => query.state.fetchStatus === 'paused' && wantsToast(query)) ||
      mutations.getAll().some((mutation) => mutation.state.isPaused && wantsToast(mutation)));

  function update() {
    const waits = isWaiting();
    if (!waits) removeFailure(notice);
    else if (!wasTold) addFailure(notice, { notice: true });
    wasTold = waits;
  }

  // Query's events also fire during a render, when the toaster must not be updated.
  function updateSoon() {
    if (wasTold || !onlineManager.isOnline()) queueMicrotask(update);
  }

  const stops = [
    onlineManager.subscribe(updateSoon),
    queries.subscribe(updateSoon),
    mutations.subscribe((event) => {
      // A reader who has dismissed the notice hears it again on saving, but not on each poll.
      if (event.type === 'added' && !onlineManager.isOnline()) wasTold = false;
      updateSoon();
    }),
  ];
  update();

  return () => {
    isStopped = true;
    for (const stop of stops) stop();
    update();
  };
}
