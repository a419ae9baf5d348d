import type { Query, QueryCache, QueryObserverOptions } from '@tanstack/react-query';
import { isOnPage } from '../../components/toast/page/same-failure';
import { parseError } from '../../core/parse-error';
import { errorsOnPage, hasLeftPage } from '../../provider/shown-failures';

// Query throws a cached error again with no request, unless its reset flag is up. Any query that
// mounts takes the flag down, so it does not last until the reader is back. The cache does.

const JUST_NOW_MS = 1000;

/** A query holds the options of the hook that last fetched it, beyond those that its type names. */
const hookOptionsOf = (query: Query) => query.options as Partial<QueryObserverOptions>;

/** Whether a query's failure is bound for a boundary by way of Suspense. */
export function isSuspending(query: Query): boolean {
  return hookOptionsOf(query).suspense === true && query.state.data === undefined;
}

/**
 * Whether a query failed along with the one that a boundary shows. A boundary catches only the first
 * of its children's errors, and its retry loads them all.
 */
export function isBehindBoundary(query: Query): boolean {
  const mayBeThrown = isSuspending(query) || Boolean(hookOptionsOf(query).throwOnError);
  if (!mayBeThrown || query.getObserversCount() > 0) {
    return false;
  }
  const { code } = parseError(query.state.error);
  return errorsOnPage().some((shown) => shown.code === code);
}

/** Clears the errors that a boundary has caught or would catch next, so their next mount loads. */
export function forgetThrownErrors(cache: QueryCache): void {
  for (const query of failedQueries(cache).filter(isThrown)) {
    const status = query.state.data === undefined ? 'pending' : 'success';
    query.setState({ status, error: null, isInvalidated: true });
  }
}

/** Loads the queries whose error has left the page while another component still uses them. */
export function reloadAbandonedQueries(cache: QueryCache): void {
  for (const query of failedQueries(cache)) {
    if (query.isActive() && hasJustLeftPage(query)) {
      // The cache tells of the outcome.
      query.fetch().catch(() => {});
    }
  }
}

function failedQueries(cache: QueryCache): Query[] {
  return cache.findAll({ fetchStatus: 'idle', predicate: ({ state }) => state.status === 'error' });
}

function isThrown(query: Query): boolean {
  if (query.getObserversCount() > 0) {
    return false;
  }
  if (isSuspending(query) || hookOptionsOf(query).throwOnError === true) {
    return true;
  }
  const { error, errorUpdatedAt } = query.state;
  return isOnPage(error) || hasLeftPage(parseError(error), errorUpdatedAt);
}

function hasJustLeftPage({ state }: Query): boolean {
  return hasLeftPage(parseError(state.error), Date.now() - JUST_NOW_MS) && !isOnPage(state.error);
}
