import type { Query, QueryCache, QueryObserverOptions } from '@tanstack/react-query';
import { parseError } from '../../core/parse-error';
import { errorsOnPage, hasLeftPage } from '../../provider/shown-failures';
import { isOnPage } from './same-failure';

// Query throws a cached error again with no request, unless its reset flag is up. Any query that
// mounts takes the flag down, so it does not last until the reader is back. The cache does.

const JUST_NOW_MS = 1000;

/** A query holds the options of the hook that last fetched it, beyond those that its type names. */
const hookOptionsOf = (query: Query) => query.options as Partial<QueryObserverOptions>;

/** Whether a query's failure is bound for a boundary by way of Suspense. */
export const isSuspending = (query: Query): boolean =>
  !!hookOptionsOf(query).suspense && query.state.data === undefined;

/**
 * Whether a query failed along with the one that a boundary shows. A boundary catches only the first
 * of its children's errors, and its retry loads them all.
 */
export function isBehindBoundary(query: Query): boolean {
  const isThrown = isSuspending(query) || !!hookOptionsOf(query).throwOnError;
  const { code } = parseError(query.state.error);
  return (
    isThrown && !query.getObserversCount() && errorsOnPage().some((shown) => shown.code === code)
  );
}

const failedQueries = (cache: QueryCache) =>
  cache.getAll().filter(({ state }) => state.status === 'error' && state.fetchStatus === 'idle');

const wasShown = ({ state }: Query) => hasLeftPage(parseError(state.error), state.errorUpdatedAt);

/** Clears the errors that a boundary has caught or would catch next, so their next mount loads. */
export function forgetThrownErrors(cache: QueryCache): void {
  for (const query of failedQueries(cache)) {
    const { data, error } = query.state;
    const isThrown = isSuspending(query) || hookOptionsOf(query).throwOnError === true;
    if (query.getObserversCount() || !(isThrown || wasShown(query) || isOnPage(error))) continue;
    const status = data === undefined ? 'pending' : 'success';
    query.setState({ status, error: null, isInvalidated: true });
  }
}

/** Loads the queries whose error has left the page while another component still uses them. */
export function reloadAbandonedQueries(cache: QueryCache): void {
  for (const query of failedQueries(cache)) {
    if (query.isActive() && hasJustLeftPage(query)) query.fetch().catch(() => {});
  }
}

function hasJustLeftPage({ state }: Query) {
  return hasLeftPage(parseError(state.error), Date.now() - JUST_NOW_MS) && !isOnPage(state.error);
}
