import { toShowable } from './to-showable';

/**
 * Runs a handler of the app so that nothing it throws or rejects with escapes. Returns a promise
 * only if the handler did.
 */
export function callSafely(handler: () => unknown): Promise<unknown> | undefined {
  try {
    const result = handler() as Partial<PromiseLike<unknown>> | undefined;
    if (result?.then) return Promise.resolve(result).catch(logBug);
  } catch (thrown) {
    logBug(thrown);
  }
}

// A retry that fails again comes back as the next `error`. A bug has nowhere else to go.
function logBug(thrown: unknown) {
  if (toShowable(thrown)?.kind === 'unexpected') console.error(thrown);
}
