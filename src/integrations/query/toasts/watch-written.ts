import type { Mutation, MutationCache } from '@tanstack/react-query';

/**
 * Calls back as soon as a mutation's function has succeeded. No event says so, and if a callback
 * throws afterwards, Query reports a failure although the write is done.
 */
export function watchWritten(
  { config }: MutationCache,
  onWritten: (mutation: Mutation) => void,
): () => void {
  const appHandler = config.onSuccess;
  const handler: typeof appHandler = (...args) => {
    onWritten(args[3] as Mutation);
    return appHandler?.apply(config, args);
  };
  config.onSuccess = handler;
  return () => {
    if (config.onSuccess === handler) config.onSuccess = appHandler;
  };
}
