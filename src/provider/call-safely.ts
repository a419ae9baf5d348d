import { toShowable } from './to-showable';

/**
 * Runs a handler of the app so that nothing it throws or rejects with escapes. Returns a promise
 * only if the handler did.
 */
export function callSafely(handler: () => unknown): Promise<unknown> | undefined {
  try {
    const result = handler();
    return isThenable(result) ? Promise.resolve(result).catch(logBug) : undefined;
  } catch (thrown) {
    logBug(thrown);
    return undefined;
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}

// A retry that fails again comes back as the next `error`. A bug has nowhere else to go.
function logBug(thrown: unknown) {
  if (toShowable(thrown)?.kind === 'unexpected') {
    console.error(thrown);
  }
}
