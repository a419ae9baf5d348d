export type RefreshAuth = () => Promise<HeadersInit | Response | void> | HeadersInit | void;

/** What `refreshAuth` returned, or nothing if it failed. */
type Renewal = Promise<{ result: unknown } | undefined>;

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

  async function run(): Renewal {
    try {
      return { result: await refreshAuth() };
    } catch {
      return undefined;
    }
  }

  function start(): Renewal {
    isStarting = true;
    latest = run().finally(() => {
      lastEnded = latest;
    });
    isStarting = false;
    return latest;
  }

  return function join() {
    // A request of `refreshAuth` itself would wait for its own end.
    if (isStarting) {
      return undefined;
    }
    const endedBeforeLeaving = lastEnded;
    const startedBeforeLeaving = latest;

    return function renew() {
      if (!latest || latest === endedBeforeLeaving) {
        return start();
      }
      if (latest === startedBeforeLeaving) {
        // This request left during the refresh. `refreshAuth` may have sent it after an `await`,
        // and be waiting for it in turn.
        return withDeadline(latest);
      }
      return latest;
    };
  };
}

function withDeadline(renewal: Renewal): Renewal {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), DEADLOCK_MS);
    void renewal.then(resolve).finally(() => clearTimeout(timer));
  });
}
