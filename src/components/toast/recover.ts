import type { ApiError } from '../../core/error/api-error';
import { readError } from '../../core/read-error';
import { toShowable } from '../../provider/to-showable';
import type { RecoveryProps } from '../action/use-action-handlers';
import { addFailure, closeIfEmpty, removeFailure, takeOut } from './store';
import { MAX_RERUN, type Failure, type Toast } from './toast-state';

/** The next error, if any. A handler that returns no promise has succeeded at once. */
type Outcome = Promise<ApiError | undefined> | undefined;

/** Runs the retry or refetch of each of a toast's failures, and shows how they turn out. */
export function recover(toast: Toast, action: keyof RecoveryProps): Promise<unknown> | undefined {
  // The busy button is no guard: it is a new one after the toast has waited its turn.
  if (toast.pending) return toast.pending;
  toast.quietUntil = 0;
  const outcomes = new Map<() => unknown, Outcome>();
  const failedAgain = new Map<Failure, ApiError>();
  const reruns: Promise<void>[] = [];

  for (const failure of toast.failures.slice(-MAX_RERUN)) {
    const { [action]: handler, managed } = failure.options;
    if (!handler || !failure.toast) continue;
    // One function is one request, however often it failed. A second call could pay twice.
    if (!outcomes.has(handler)) outcomes.set(handler, outcomeOf(handler));

    const settle = (error?: ApiError) => {
      if (managed) return;
      if (error) failedAgain.set(failure, error);
      else if (failure.toast) removeFailure(failure.error);
    };
    const rerun = outcomes.get(handler)?.then(settle);
    if (rerun) reruns.push(rerun);
    else settle();
  }
  if (!reruns.length) return;

  return (toast.pending = Promise.all(reruns).then(() => {
    toast.pending = undefined;
    // All leave before the first returns, so that a different error can take over the toast.
    const next = [...failedAgain].map(([failure, error]) => {
      // One that was dismissed meanwhile may have been sent another way, so it gets no retry.
      const options = failure.toast?.count ? failure.options : {};
      takeOut(failure);
      return [error, options, toast] as const;
    });
    for (const failure of next) addFailure(...failure);
    closeIfEmpty(toast);
  }));
}

function outcomeOf(handler: () => unknown): Outcome {
  try {
    const result = handler() as Partial<PromiseLike<unknown>> | undefined;
    if (result?.then) return Promise.resolve(result).then(readRefusal, readThrown);
  } catch (thrown) {
    return readThrown(thrown);
  }
}

// `fetch` resolves for a failed response too.
function readRefusal(result: unknown) {
  return (result as Response | undefined)?.ok === false ? readThrown(result) : undefined;
}

async function readThrown(thrown: unknown) {
  return toShowable(thrown ?? {}) && readError(thrown);
}
