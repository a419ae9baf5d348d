import { isOnPage, isSameFailure } from '../../../components/toast/page/same-failure';
import { waitForPage, type Waiting } from '../../../components/toast/page/wait-for-page';
import { addFailure, removeFailure, removeRetry } from '../../../components/toast/store/failures';
import type { Access } from '../../../components/toast/store/toast-state';
import type { ApiError } from '../../../core/error/api-error';
import { failureOf } from '../../../core/error/failure';
import { hasLeftPage, watchShown } from '../../../provider/shown-failures';
import { toShowable } from '../../../provider/to-showable';

/** A query or a mutation. */
type Source = object;

/** The final failure of a query or a mutation, and what its toast can do. */
export interface SourceFailure extends Waiting {
  source: Source;
  access: Access;
  title: string | undefined;
  /** From when on it counts that the page has shown this error. */
  since: number;
  canRetry: () => boolean;
  retry: () => Promise<unknown>;
  refetch: () => Promise<unknown>;
  /** It needs no toast any more: the page shows or has cancelled it, or the reader dismissed it. */
  onHandled: (by: 'page' | 'reader') => void;
}

type Toasted = SourceFailure & { error: ApiError };

interface Wait {
  controller: AbortController;
  done: Promise<void>;
}

export type FailureToasts = ReturnType<typeof createFailureToasts>;

/** Keeps at most one failure of each source in the toaster, and none that the page shows. */
export function createFailureToasts() {
  const waiting = new Map<SourceFailure, Wait>();
  const toasted = new Map<Source, Toasted>();

  /** Several queries can fail with one error object, which is one failure to the toaster. */
  function failuresWith(error: ApiError) {
    return [...toasted.values()].filter((other) => failureOf(other.error) === failureOf(error));
  }

  function waitsOf(source: Source) {
    return [...waiting].filter(([failure]) => failure.source === source);
  }

  function removeIfUnused(failure: Toasted | undefined) {
    if (failure && failuresWith(failure.error).length === 0) {
      removeFailure(failure.error);
    }
  }

  /** Takes a source's failure out of the toaster, or keeps it from getting there. */
  function withdraw(source: Source) {
    for (const [failure, { controller }] of waitsOf(source)) {
      waiting.delete(failure);
      controller.abort();
    }
    const failure = toasted.get(source);
    toasted.delete(source);
    removeIfUnused(failure);
  }

  /** Keeps a source's message in the toaster, and its retry only if that may still run. */
  function reviewRetry(source: Source) {
    const failure = toasted.get(source);
    if (failure && !failuresWith(failure.error).some(({ canRetry }) => canRetry())) {
      removeRetry(failure.error);
    }
  }

  function settle({ source, onHandled }: SourceFailure, by: 'page' | 'reader') {
    withdraw(source);
    onHandled(by);
  }

  async function run(failure: Toasted, action: 'retry' | 'refetch') {
    if (action === 'retry' && !failure.canRetry()) {
      reviewRetry(failure.source);
      return;
    }
    // The cache tells of the outcome.
    await failure[action]().catch(() => {});
    // The toast stays busy until a new failure has taken the place of the old.
    await Promise.all(waitsOf(failure.source).map(([, { done }]) => done));
  }

  function show(failure: Toasted) {
    const { source, error, title, access } = failure;
    const runAll = (action: 'retry' | 'refetch') =>
      Promise.all(failuresWith(error).map((each) => run(each, action)));

    const earlier = toasted.get(source);
    toasted.set(source, failure);
    addFailure(error, {
      managed: true,
      title,
      access,
      onRetry: failure.canRetry() ? () => runAll('retry') : undefined,
      onRefetch: () => runAll('refetch'),
      onDismiss: () => failuresWith(error).forEach((dismissed) => settle(dismissed, 'reader')),
    });
    removeIfUnused(earlier);
  }

  /** Toasts a failure, unless the page turns out to show it. */
  function offer(failure: SourceFailure) {
    // Here even `undefined` is a failure: openapi-fetch has that for an empty body.
    const parsed = toShowable(failure.thrown ?? '');
    if (!parsed) {
      failure.onHandled('page');
      return;
    }
    if (isOnPage(failure.thrown) || hasLeftPage(parsed, failure.since)) {
      settle(failure, 'page');
      return;
    }
    const controller = new AbortController();
    const done = waitForPage(failure, controller.signal).then((error) => {
      const isStillWanted = waiting.delete(failure);
      if (isStillWanted && error) {
        show({ ...failure, error });
      }
    });
    waiting.set(failure, { controller, done });
  }

  const allFailures = () => [...waiting.keys(), ...toasted.values()];

  const stopWatching = watchShown((shown, isCommitted) => {
    for (const failure of allFailures().filter(({ thrown }) => isSameFailure(shown, thrown))) {
      failure.isRendered = true;
      if (isCommitted) {
        settle(failure, 'page');
      }
    }
  });

  function stop() {
    stopWatching();
    allFailures().forEach(({ source }) => withdraw(source));
  }

  const isToasted = (source: Source) => toasted.has(source);
  return { offer, withdraw, reviewRetry, isToasted, stop };
}
