import type { Mutation, QueryClient } from '@tanstack/react-query';
import { shared } from '../../../core/shared-state';
import { isRepeat, isRevision, mayBeRemounted, type Write } from './compare-writes';
import type { FailureToasts } from './failure-toasts';
import { wantsToast } from './wants-toast';
import { watchWritten } from './watch-written';

const knownWrites = shared('writes', () => new WeakMap<Mutation, Write>());

function writeOf(mutation: Mutation): Write {
  // Of one that failed unwatched, nobody knows whether it was the write or a callback that threw.
  const write = knownWrites().get(mutation) ?? {
    mutation,
    isSpent: mutation.state.status === 'error',
  };
  knownWrites().set(mutation, write);
  return write;
}

/** Keeps a toast for each failed mutation, with a retry for as long as that cannot write twice. */
export function watchMutations(client: QueryClient, toasts: FailureToasts): () => void {
  const cache = client.getMutationCache();
  /** The writes that are running or have failed, oldest first. */
  const open = new Set<Write>();
  /** The write that each hook last let go of, as it does just before it sends the next. */
  const previousWrites = new WeakMap<object, Write>();

  function close(write: Write) {
    write.isSettled = true;
    open.delete(write);
    toasts.withdraw(write);
  }

  function spend(write: Write) {
    if (write.isSpent) return;
    write.isSpent = true;
    toasts.withdrawRetry(write);
  }

  function fail(write: Write) {
    const { mutation } = write;
    if (!wantsToast(mutation)) return close(write);
    toasts.offer({
      source: write,
      thrown: mutation.state.error,
      since: mutation.state.submittedAt,
      canRetry: () => !write.isSpent && mutation.state.status === 'error',
      retry: () => mutation.execute(mutation.state.variables),
      refetch: () => client.invalidateQueries().then(() => close(write)),
      onHandled: () => mutation.state.status === 'error' && close(write),
    });
  }

  /** What a new write means for the earlier ones. In doubt, a toast loses its retry only. */
  function start(write: Write) {
    const previous = write.hook && previousWrites.get(write.hook);
    for (const earlier of open) {
      const isToasted = toasts.isToasted(earlier);
      if (isRepeat(earlier, write)) {
        if (isToasted || earlier.mutation.state.status === 'error') close(earlier);
        else spend(earlier);
      } else if (earlier === previous && isToasted) {
        if (isRevision(earlier, write)) close(earlier);
        else spend(earlier);
      } else if (mayBeRemounted(earlier, write)) {
        spend(earlier);
      }
    }
    open.add(write);
  }

  /** No retry may repeat a write that is done, or undo it with older variables. */
  function written(mutation: Mutation) {
    const write = writeOf(mutation);
    write.isSpent = true;
    for (const other of open) {
      const isOlder = other.mutation.mutationId < mutation.mutationId;
      if (isRepeat(other, write) || (isOlder && isRevision(other, write))) spend(other);
    }
  }

  // Garbage collection leaves a toast alone. `client.clear()` may mean that the user has changed.
  function removed(write: Write) {
    const collectedAt = (write.detachedAt ?? Infinity) + write.mutation.gcTime;
    if (Date.now() + 1 >= collectedAt) return;
    write.isSpent = true;
    close(write);
  }

  for (const write of cache.getAll().map(writeOf)) {
    const { status } = write.mutation.state;
    if (status === 'idle') continue;
    start(write);
    if (status === 'success' || write.isSettled) close(write);
    else if (status === 'error') fail(write);
  }

  const stopWritten = watchWritten(cache, written);
  const stopEvents = cache.subscribe((event) => {
    if (!event.mutation) return;
    const write = writeOf(event.mutation as Mutation);
    if (event.type === 'removed') removed(write);
    if (event.type === 'observerAdded') {
      Object.assign(write, { hook: event.observer, detachedAt: undefined });
    }
    if (event.type === 'observerRemoved') {
      Object.assign(write, { hook: event.observer, detachedAt: Date.now() });
      previousWrites.set(event.observer, write);
    }
    if (event.type !== 'updated') return;

    if (event.action.type === 'pending' && !open.has(write)) start(write);
    if (event.action.type === 'error') fail(write);
    if (event.action.type === 'success') close(write);
  });

  return () => {
    stopWritten();
    stopEvents();
  };
}
