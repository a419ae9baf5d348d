import type { Mutation, QueryClient } from '@tanstack/react-query';
import { removeAllHandlers } from '../../../../components/toast/store/failures';
import type { FailureToasts } from '../failure-toasts';
import { titleOf, wantsToast } from '../toast-meta';
import { abandonRetries, pinRetries } from './guard-retries';
import { watchClear, watchWritten } from './intercept-cache';
import { createOpenWrites } from './open-writes';
import { watchPresses } from './watch-presses';
import { rerun, writeOf, type Write } from './write';

/** Keeps a toast for each failed mutation, with a retry for as long as that is safe to press. */
export function watchMutations(client: QueryClient, toasts: FailureToasts): () => void {
  const cache = client.getMutationCache();
  const presses = watchPresses();
  const writes = createOpenWrites(toasts, presses);

  function send(write: Write) {
    if (!writes.has(write)) {
      write.origin = presses.currentOrigin();
      writes.open(write);
    }
    noteOptions(write);
  }

  function fail(write: Write) {
    const { mutation } = write;
    if (!wantsToast(mutation)) {
      writes.close(write);
      return;
    }
    toasts.offer({
      source: write,
      access: 'write',
      title: titleOf(write.sentWith),
      thrown: mutation.state.error,
      since: mutation.state.submittedAt,
      canRetry: () => writes.canRetry(write),
      retry: () => rerun(write),
      refetch: () => client.invalidateQueries().then(() => writes.close(write)),
      onHandled() {
        // One that is being retried may yet fail again.
        if (mutation.state.status === 'error') {
          writes.close(write);
        }
      },
    });
  }

  function update(write: Write, action: string) {
    switch (action) {
      case 'pending':
        send(write);
        break;
      case 'continue':
        noteOptions(write);
        break;
      case 'failed':
        pinRetries(write);
        break;
      case 'error':
        fail(write);
        break;
      case 'success':
        writes.close(write);
        break;
    }
  }

  /** Catches up with a mutation from before the watch began. */
  function replay(write: Write) {
    const { status } = write.mutation.state;
    if (status === 'idle') {
      return;
    }
    writes.open(write);
    if (status === 'success' || write.isSettled) {
      writes.close(write);
    } else if (status === 'error') {
      fail(write);
    }
  }

  /** The user may have changed, so the toasts of `showErrorToast` lose their retries as well. */
  function clear() {
    abandonRetries(cache);
    writes.closeAll();
    removeAllHandlers();
  }

  cache.getAll().map(writeOf).forEach(replay);

  const unsubscribe = cache.subscribe((event) => {
    if ('observer' in event) {
      writes.noteHook(event.observer);
    }
    if (!event.mutation) {
      return;
    }
    const write = writeOf(event.mutation as Mutation);
    switch (event.type) {
      case 'removed':
        writes.loseRetry(write);
        break;
      case 'observerAdded':
        write.hook = event.observer;
        break;
      case 'observerRemoved':
        write.hook = event.observer;
        writes.detach(write, event.observer);
        break;
      case 'updated':
        update(write, event.action.type);
        break;
    }
  });

  const stops = [
    unsubscribe,
    watchWritten(cache, (mutation) => writes.markWritten(writeOf(mutation))),
    watchClear(cache, clear),
    writes.stop,
    presses.stop,
  ];
  return () => stops.forEach((stop) => stop());
}

/** Query calls the function a microtask later, by when a render may have replaced it. */
function noteOptions(write: Write) {
  queueMicrotask(() => {
    if (write.mutation.state.failureCount === 0) {
      write.sentWith = write.mutation.options;
    }
  });
}
