import type { ApiError } from '../core/error/api-error';
import { shared } from '../core/shared-state';

// A browser cuts off the requests of a page that it leaves, and each then fails as if the network
// had. Firefox and WebKit do so when the navigation starts, and nothing tells a page that the
// navigation was cancelled or became a download. So such failures are held, and let go if the page
// is still there after this long.
const HOLD_MS = 3000;

interface Exit {
  startedAt: number;
  /** When the reader went on using the page. What fails after that is real. */
  resumedAt?: number;
  isGone?: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

const state = shared('pageExit', () => ({
  exit: undefined as Exit | undefined,
  watchers: new Set<() => void>(),
  deferred: [] as (() => void)[],
  stopListening: () => {},
}));

/** Whether a failure may be no more than the page going away, and must not show or be reported yet. */
export function isHeldForExit({ kind, code, receivedAt }: ApiError): boolean {
  const { exit } = state();
  const looksCutOff = kind === 'network' || code === 'chunk_load_failed';
  if (!exit || !looksCutOff) {
    return false;
  }
  return receivedAt >= exit.startedAt && receivedAt < (exit.resumedAt ?? Infinity);
}

/** Runs an action at once, or for a held failure when the page turns out to stay. */
export function unlessPageExits(error: ApiError, action: () => void): void {
  if (isHeldForExit(error)) {
    state().deferred.push(action);
  } else {
    action();
  }
}

/** Watches for the page going away, until the result is called. Calls back when a hold ends. */
export function watchPageExit(onRelease?: () => void): () => void {
  const { watchers } = state();
  const watcher = () => onRelease?.();
  if (watchers.size === 0) {
    state().stopListening = listen();
  }
  watchers.add(watcher);

  return () => {
    watchers.delete(watcher);
    if (watchers.size > 0) {
      return;
    }
    state().stopListening();
    if (!state().exit?.isGone) {
      release();
    }
    state().exit = undefined;
  };
}

function listen(): () => void {
  const listeners = Object.entries({
    beforeunload: startLeaving,
    pagehide: finishLeaving,
    // The page is back from the back-forward cache, and its requests really did fail.
    pageshow: comeBack,
    pointerdown: resume,
    keydown: resume,
  });
  for (const [type, listener] of listeners) {
    window.addEventListener(type, listener, { capture: true });
  }
  return () => {
    for (const [type, listener] of listeners) {
      window.removeEventListener(type, listener, { capture: true });
    }
  };
}

function beginExit(): Exit {
  const earlier = state().exit;
  clearTimeout(earlier?.timer);
  const exit = { startedAt: earlier?.startedAt ?? Date.now() };
  state().exit = exit;
  return exit;
}

function startLeaving() {
  const exit = beginExit();
  // "Leave site?" stops all timers, so the time counts from the first one that runs.
  exit.timer = setTimeout(() => {
    exit.timer = setTimeout(release, HOLD_MS);
  });
}

function finishLeaving() {
  beginExit().isGone = true;
}

function comeBack() {
  if (state().exit?.isGone) {
    release();
  }
}

function resume() {
  const { exit } = state();
  if (exit) {
    exit.resumedAt ??= Date.now();
  }
}

function release() {
  const { exit, watchers, deferred } = state();
  clearTimeout(exit?.timer);
  state().exit = undefined;
  for (const callback of [...deferred.splice(0), ...watchers]) {
    callback();
  }
}
