import { addFailure, removeFailure } from '../../../components/toast/store';
import type { ApiError } from '../../../core/error/api-error';
import { failureOf } from '../../../core/error/failure';
import { hasLeftPage, watchShown } from '../../../provider/shown-failures';
import { toShowable } from '../../../provider/to-showable';
import { isOnPage, isSameFailure } from '../same-failure';
import { waitForPage, type Waiting } from './wait-for-page';

/** A query or a mutation. */
type Source = object;

/** The final failure of a query or a mutation, and what its toast can do. */
export interface SourceFailure extends Waiting {
  source: Source;
  /** From when on it counts that the page has shown this error. */
  since: number;
  canRetry: () => boolean;
  retry: () => Promise<unknown>;
  refetch: () => Promise<unknown>;
  /** It needs no toast any more: the page shows or has cancelled it, or the reader dismissed it. */
  onHandled: (by: 'page' | 'reader') => void;
}

type Toasted = SourceFailure & { error: ApiError };

export type FailureToasts = ReturnType<typeof createFailureToasts>;

/** Keeps at most one failure of each source in the toaster, and none that the page shows. */
export function createFailureToasts() {
  const waiting = new Map<SourceFailure, Promise<void>>();
  const toasted = new Map<Source, Toasted>();

  // Several queries can fail with one error object, which is one failure to the toaster.
  const sharing = (error: ApiError) =>
    [...toasted.values()].filter((other) => failureOf(other.error) === failureOf(error));
  const waitsOf = (source: Source) => [...waiting].filter(([other]) => other.source === source);

  function removeIfUnused(failure: Toasted | undefined) {
    if (failure && !sharing(failure.error).length) removeFailure(failure.error);
  }

  /** Takes a source's failure out of the toaster, or keeps it from getting there. */
  function withdraw(source: Source) {
    for (const [failure] of waitsOf(source)) waiting.delete(failure);
    const failure = toasted.get(source);
    toasted.delete(source);
    removeIfUnused(failure);
  }

  function settle({ source, onHandled }: SourceFailure, by: 'page' | 'reader') {
    withdraw(source);
    onHandled(by);
  }

  // The toast stays busy until a new failure has taken the place of the old.
  const runAll = (error: ApiError, action: 'retry' | 'refetch') =>
    Promise.all(
      sharing(error).map(async (failure) => {
        if (action === 'retry' && !failure.canRetry()) return;
        await failure[action]().catch(() => {});
        await Promise.all(waitsOf(failure.source).map(([, wait]) => wait));
      }),
    );

  function show(failure: Toasted) {
    const { source, error } = failure;
    const earlier = toasted.get(source);
    toasted.set(source, failure);
    addFailure(error, {
      managed: true,
      onRetry: failure.canRetry() ? () => runAll(error, 'retry') : undefined,
      onRefetch: () => runAll(error, 'refetch'),
      onDismiss: () => sharing(error).forEach((dismissed) => settle(dismissed, 'reader')),
    });
    removeIfUnused(earlier);
  }

  /** Toasts a failure, unless the page turns out to show it. */
  function offer(failure: SourceFailure) {
    // Here even `undefined` is a failure: openapi-fetch has that for an empty body.
    const parsed = toShowable(failure.thrown ?? '');
    if (!parsed) return failure.onHandled('page');
    if (isOnPage(failure.thrown) || hasLeftPage(parsed, failure.since)) {
      return settle(failure, 'page');
    }
    const wait = waitForPage(failure, () => waiting.has(failure)).then((error) => {
      if (waiting.delete(failure) && error) show({ ...failure, error });
    });
    waiting.set(failure, wait);
  }

  /** Keeps a source's message in the toaster, without the retry that it has lost. */
  function withdrawRetry(source: Source) {
    const failure = toasted.get(source);
    if (!failure?.error.retryable) return;
    removeFailure(failure.error);
    show(failure);
  }

  const stopWatching = watchShown((shown, isCommitted) => {
    for (const failure of [...waiting.keys(), ...toasted.values()]) {
      if (!isSameFailure(shown, failure.thrown)) continue;
      if (isCommitted) settle(failure, 'page');
      else failure.isRendered = true;
    }
  });

  function stop() {
    stopWatching();
    waiting.clear();
    for (const source of toasted.keys()) withdraw(source);
  }

  const isToasted = (source: Source) => toasted.has(source);
  return { offer, withdraw, withdrawRetry, isToasted, stop };
}
