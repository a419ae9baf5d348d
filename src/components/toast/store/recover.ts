import type { ApiError } from '../../../core/error/api-error';
import { isObject } from '../../../core/guards';
import { readError } from '../../../core/read-error';
import { toShowable } from '../../../provider/to-showable';
import type { RecoveryProps } from '../../../view/use-action-handlers';
import { addFailure, removeFailure } from './failures';
import { leaveToast } from './join-toast';
import { failureInResult } from './resolved-failure';
import { MAX_RERUN, toastOf, type Failure, type Toast } from './toast-state';
import { removeToastIfEmpty } from './toasts';

type Handler = () => unknown;

/** The next error, if any. A handler that returns no promise has succeeded at once. */
type Outcome = Promise<ApiError | undefined> | undefined;

/** Runs the retry or refetch of each of a toast's failures, and shows how they turn out. */
export function recover(toast: Toast, action: keyof RecoveryProps): Promise<unknown> | undefined {
  // The busy button is no guard: it is a new one after the toast has waited its turn.
  if (toast.pending) {
    return toast.pending;
  }
  toast.quietUntil = 0;
  const outcomes = new Map<Handler, Outcome>();
  const failedAgain = new Map<Failure, ApiError>();
  const reruns: Promise<void>[] = [];

  function settle(failure: Failure, error: ApiError | undefined) {
    if (failure.options.managed) {
      return;
    }
    if (error) {
      failedAgain.set(failure, error);
    } else if (toastOf(failure)) {
      removeFailure(failure.error);
    }
  }

  for (const failure of toast.failures.slice(-MAX_RERUN)) {
    const handler = failure.options[action];
    if (!handler || !toastOf(failure)) {
      continue;
    }
    // One function is one request, however often it failed. A second call could pay twice.
    if (!outcomes.has(handler)) {
      outcomes.set(handler, outcomeOf(handler));
    }
    const outcome = outcomes.get(handler);
    if (outcome) {
      reruns.push(outcome.then((error) => settle(failure, error)));
    } else {
      settle(failure, undefined);
    }
  }
  if (reruns.length === 0) {
    return undefined;
  }

  toast.pending = Promise.all(reruns).then(() => {
    toast.pending = undefined;
    replaceFailures(toast, failedAgain);
  });
  return toast.pending;
}

function replaceFailures(toast: Toast, failedAgain: Map<Failure, ApiError>) {
  // All leave before the first returns, so that a different error can take over the toast.
  const replacements = [...failedAgain].map(([failure, error]) => {
    const current = toastOf(failure);
    if (!current) {
      // It was dismissed meanwhile and may have been sent another way, so it gets no retry.
      return { error, options: { title: failure.options.title } };
    }
    leaveToast(failure, current);
    return { error, options: failure.options };
  });
  for (const { error, options } of replacements) {
    addFailure(error, options, toast);
  }
  removeToastIfEmpty(toast);
}

function outcomeOf(handler: Handler): Outcome {
  try {
    const result = handler();
    const isPromise = isObject(result) && typeof result.then === 'function';
    return isPromise ? Promise.resolve(result).then(readResolved, readThrown) : undefined;
  } catch (thrown) {
    return readThrown(thrown);
  }
}

function readResolved(result: unknown): Outcome {
  const failure = failureInResult(result);
  return failure === undefined ? undefined : readThrown(failure);
}

async function readThrown(thrown: unknown): Promise<ApiError | undefined> {
  // A rejection with nothing is a failure too.
  const isShowable = toShowable(thrown ?? {}) !== undefined;
  return isShowable ? readError(thrown) : undefined;
}
