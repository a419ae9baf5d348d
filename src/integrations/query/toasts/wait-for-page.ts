import type { ApiError } from '../../../core/error/api-error';
import { readError } from '../../../core/read-error';

// Counted in ticks, not by the clock, so that React gets its turns on a busy main thread too.
const TICK_MS = 50;
const TICKS = {
  /** Enough for Query to tell React, and for a `catch` to set some state. */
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

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Gives the page time to show a failure. Resolves to the whole error if it still needs a toast. */
export async function waitForPage(
  failure: Waiting,
  isWanted: () => boolean,
): Promise<ApiError | undefined> {
  await sleep(0);
  if (failure.isOutdated?.()) return;
  const error = await readError(failure.thrown);

  const patience = () =>
    TICKS[failure.isRendered ? 'rendered' : failure.isStillSuspended ? 'suspended' : 'plain'];
  for (let ticks = 0; ticks < patience() && isWanted(); ticks++) {
    await sleep(TICK_MS);
    if (failure.isStillSuspended?.()) ticks = 0;
  }
  return isWanted() && !failure.isCovered?.() ? error : undefined;
}
