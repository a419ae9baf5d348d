import type { ApiError } from '../../../core/error/api-error';
import { readError } from '../../../core/read-error';

// Counted in ticks, not by the clock, so that React gets its turns on a busy main thread too.
const TICK_MS = 50;
const TICKS = {
  /** Enough for a data library to tell React, and for a `catch` to set some state. */
  plain: 2,
  /** React holds back the commit after a Suspense fallback for up to 500 ms. */
  suspended: 20,
  /** A part has rendered the error. A transition may hold that back, or never commit it. */
  rendered: 200,
};

/** A failure that the page may yet show. */
export interface Waiting {
  thrown: unknown;
  /** Whether a part has rendered it, without a commit so far. */
  isRendered?: boolean;
  /** For a failure on its way to a boundary: whether Suspense still waits for something else. */
  isStillSuspended?: (() => boolean) | undefined;
  /** Whether it was replaced before React could hear of it. */
  isOutdated?: () => boolean;
  /** Whether the page shows another failure that stands for this one. */
  isCovered?: () => boolean;
}

/**
 * Gives the page time to show a failure. Resolves to the whole error if it still needs a toast, and
 * to nothing once the signal is aborted.
 */
export async function waitForPage(
  failure: Waiting,
  signal: AbortSignal,
): Promise<ApiError | undefined> {
  await sleep(0, signal);
  if (failure.isOutdated?.()) {
    return undefined;
  }
  const error = await readError(failure.thrown);

  let ticks = 0;
  while (ticks < patienceFor(failure) && !signal.aborted) {
    await sleep(TICK_MS, signal);
    ticks = failure.isStillSuspended?.() ? 1 : ticks + 1;
  }
  if (signal.aborted || failure.isCovered?.()) {
    return undefined;
  }
  return error;
}

function patienceFor({ isRendered, isStillSuspended }: Waiting): number {
  if (isRendered) {
    return TICKS.rendered;
  }
  return isStillSuspended ? TICKS.suspended : TICKS.plain;
}

function sleep(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, ms);
    signal.addEventListener('abort', wake);

    function wake() {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve();
    }
  });
}
