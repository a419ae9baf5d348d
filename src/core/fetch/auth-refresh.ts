import { isObject } from '../guards';

export type RefreshAuth = () => Promise<HeadersInit | Response | void> | HeadersInit | void;

/** Gives the headers for a replay, or nothing if the refresh failed. */
type Renewal = Promise<Headers | void>;

/** What a request calls when it gets a 401. */
export type Renew = () => Renewal;

const DEADLOCK_MS = 10_000;

/**
 * Shares one run of `refreshAuth` among all requests that left before it ended. Each request calls
 * the result as it leaves.
 */
export function shareRefresh(refreshAuth: RefreshAuth): () => Renew | undefined {
  let latest: Renewal | undefined;
  let lastEnded: Renewal | undefined;
  let isStarting = false;

  async function run() {
    const result = await refreshAuth();
    // A one-line `refreshAuth` returns whatever its last call did: a `Response`, a token, `true`.
    return new Headers(isObject(result) && !(result instanceof Response) ? result : []);
  }

  function start() {
    isStarting = true;
    latest = run()
      .catch(() => {})
      .finally(() => void (lastEnded = latest));
    isStarting = false;
    return latest;
  }

  return () => {
    // A request of `refreshAuth` itself would wait for its own end.
    if (isStarting) return;
    const endedBefore = lastEnded;
    const startedBefore = latest;
    return () => {
      // No refresh has run since this request left.
      if (latest === endedBefore) return start();
      if (latest !== startedBefore) return latest!;
      // This request left during the refresh. `refreshAuth` may have sent it after an `await`, and
      // be waiting for it in turn, so this wait has an end.
      return new Promise((resolve) => {
        const timer = setTimeout(resolve, DEADLOCK_MS);
        void latest!.then(resolve).then(() => clearTimeout(timer));
      });
    };
  };
}
