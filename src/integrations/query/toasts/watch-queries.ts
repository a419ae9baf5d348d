import { CancelledError, type Query, type QueryCache } from '@tanstack/react-query';
import { shared } from '../../../core/shared-state';
import { isBehindBoundary, isSuspending } from '../thrown-queries';
import type { FailureToasts } from './failure-toasts';
import { wantsToast } from './wants-toast';

const RECENT_MS = 10_000;

/** How often each query had succeeded when the reader dismissed its toast. */
const dismissals = shared('dismissedQueries', () => new WeakMap<Query, number>());

/** Keeps a toast for each query from its final failure until it has recovered or is gone. */
export function watchQueries(cache: QueryCache, toasts: FailureToasts): () => void {
  /** The queries whose last component left during the current fetch, so that nobody waits for it. */
  const abandoned = new WeakSet<Query>();
  const isAnySuspended = () =>
    cache.getAll().some((query) => isSuspending(query) && query.state.fetchStatus !== 'idle');

  function fail(query: Query) {
    const { error, errorUpdatedAt, dataUpdateCount, fetchMeta } = query.state;
    // In early versions of Query this is no `Error`, and has nothing else to know it by.
    if (error instanceof CancelledError) return;
    const isDismissed = dismissals().get(query) === dataUpdateCount;
    if (!wantsToast(query) || isDismissed || abandoned.has(query)) return;
    // `fetchMeta` makes an infinite query ask for the page that failed.
    const reload = () => query.fetch(undefined, { meta: fetchMeta ?? undefined });

    toasts.offer({
      source: query,
      thrown: error,
      since: errorUpdatedAt,
      isStillSuspended: isSuspending(query) ? isAnySuspended : undefined,
      isOutdated: () => query.state.error !== error,
      isCovered: () => isBehindBoundary(query),
      canRetry: () => true,
      retry: reload,
      refetch: reload,
      onHandled: (by) => by === 'reader' && dismissals().set(query, query.state.dataUpdateCount),
    });
  }

  for (const query of cache.getAll()) {
    const { status, errorUpdatedAt } = query.state;
    const stillMatters = query.getObserversCount() || Date.now() - errorUpdatedAt < RECENT_MS;
    if (status === 'error' && stillMatters) fail(query);
  }

  return cache.subscribe((event) => {
    const query = event.query as Query;
    if (event.type === 'removed') toasts.withdraw(query);
    if (event.type === 'observerAdded') abandoned.delete(query);
    if (event.type === 'observerRemoved' && !query.getObserversCount()) abandoned.add(query);
    if (event.type !== 'updated') return;

    const { status, fetchStatus } = query.state;
    if (event.action.type === 'fetch') abandoned.delete(query);
    const wasReset = status === 'pending' && fetchStatus === 'idle';
    if (event.action.type === 'error') fail(query);
    else if (status === 'success' || wasReset) toasts.withdraw(query);
  });
}
