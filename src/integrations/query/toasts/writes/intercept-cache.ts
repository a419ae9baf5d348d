import type { Mutation, MutationCache } from '@tanstack/react-query';

// Two things happen in a mutation cache that none of its events tells of.

/**
 * Calls back as soon as a mutation's function has succeeded. If a callback throws afterwards, Query
 * reports a failure although the write is done.
 */
export function watchWritten(
  { config }: MutationCache,
  onWritten: (mutation: Mutation) => void,
): () => void {
  const appHandler = config.onSuccess;
  const handler: typeof appHandler = (...args) => {
    const [, , , mutation] = args;
    onWritten(mutation as Mutation);
    return appHandler?.apply(config, args);
  };
  config.onSuccess = handler;
  return () => {
    if (config.onSuccess === handler) {
      config.onSuccess = appHandler;
    }
  };
}

/**
 * Calls back on `client.clear()`. Its events are those of garbage collection, and an empty cache
 * has none.
 */
export function watchClear(cache: MutationCache, onClear: () => void): () => void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is called on the cache, and put back
  const original = cache.clear;
  const clear = () => {
    onClear();
    original.call(cache);
  };
  cache.clear = clear;
  return () => {
    if (cache.clear === clear) {
      cache.clear = original;
    }
  };
}
