import { CancelledError, type Query, type QueryCache } from '@tanstack/react-query';
import { shared } from '../../../core/shared-state';
import { isBehindBoundary, isSuspending } from '../thrown-queries';
import type { FailureToasts } from './failure-toasts';
import { titleOf, wantsToast } from './toast-meta';

const RECENT_MS = 10_000;

/** How often each query had succeeded when the reader dismissed its toast. */
const dismissals = shared('dismissedQueries', () => new WeakMap<Query, number>());

/** Keeps a toast for each query from its final failure until it has recovered or is gone. */
export function watchQueries(cache: QueryCache, toasts: FailureToasts): () => void {
  /** The queries whose last component left during the current fetch, so that nobody waits for it. */
  const abandoned = new WeakSet<Query>();

  function isAnySuspended() {
    return cache
      .getAll()
      .some((query) => isSuspending(query) && query.state.fetchStatus !== 'idle');
  }

  function needsToast(query: Query) {
    // In early versions of Query this is no `Error`, and has nothing else to know it by.
    if (query.state.error instanceof CancelledError) {
      return false;
    }
    // A query that was removed can still be fetched by whoever holds on to it.
    if (cache.get(query.queryHash) !== query) {
      return false;
    }
    const isDismissed = dismissals().get(query) === query.state.dataUpdateCount;
    return wantsToast(query) && !isDismissed && !abandoned.has(query);
  }

  function fail(query: Query) {
    if (!needsToast(query)) {
      return;
    }
    const { error, errorUpdatedAt, fetchMeta } = query.state;
    const wasActive = query.isActive();
    // A page that has left or disabled its query, as on signing out, no longer wants it sent.
    const isWanted = () => !wasActive || query.isActive();
    // `fetchMeta` makes an infinite query ask for the page that failed.
    const reload = () => query.fetch(undefined, { meta: fetchMeta ?? undefined });

    toasts.offer({
      source: query,
      access: 'read',
      title: titleOf(query),
      thrown: error,
      since: errorUpdatedAt,
      isStillSuspended: isSuspending(query) ? isAnySuspended : undefined,
      isOutdated: () => query.state.error !== error,
      isCovered: () => isBehindBoundary(query),
      canRetry: isWanted,
      retry: reload,
      refetch: async () => (isWanted() ? reload() : toasts.withdraw(query)),
      onHandled(by) {
        if (by === 'reader') {
          dismissals().set(query, query.state.dataUpdateCount);
        }
      },
    });
  }

  /** StrictMode, and a page that takes over from another, subscribe again in the same commit. */
  function reviewRetrySoon(query: Query) {
    if (toasts.isToasted(query)) {
      queueMicrotask(() => toasts.reviewRetry(query));
    }
  }

  cache.findAll({ predicate: hasFailureThatMatters }).forEach(fail);

  return cache.subscribe((event) => {
    const query = event.query as Query;
    switch (event.type) {
      case 'removed':
        toasts.withdraw(query);
        break;
      case 'observerAdded':
        abandoned.delete(query);
        break;
      case 'observerRemoved':
        if (query.getObserversCount() === 0) {
          abandoned.add(query);
        }
        reviewRetrySoon(query);
        break;
      case 'observerOptionsUpdated':
        reviewRetrySoon(query);
        break;
      case 'updated':
        if (event.action.type === 'fetch') {
          abandoned.delete(query);
        }
        if (event.action.type === 'error') {
          fail(query);
        } else if (hasRecovered(query)) {
          toasts.withdraw(query);
        }
        break;
    }
  });
}

function hasFailureThatMatters(query: Query): boolean {
  const { status, errorUpdatedAt } = query.state;
  if (status !== 'error') {
    return false;
  }
  return query.getObserversCount() > 0 || Date.now() - errorUpdatedAt < RECENT_MS;
}

function hasRecovered({ state }: Query): boolean {
  const wasReset = state.status === 'pending' && state.fetchStatus === 'idle';
  return state.status === 'success' || wasReset;
}
