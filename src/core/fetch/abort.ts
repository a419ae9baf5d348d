type Signal = AbortSignal | null | undefined;

/** The outcome of `promise`, or nothing once the signal aborts. The work behind it goes on. */
export function untilAborted<Value>(promise: Promise<Value>, signal: Signal) {
  return new Promise<Value | void>((resolve) => {
    if (signal?.aborted) resolve();
    signal?.addEventListener('abort', () => resolve());
    void promise.then(resolve);
  });
}

/** What ended a request. `abort(reason)` rejects with that reason, which may be anything. */
export function causeOf(thrown: unknown, signal: Signal): unknown {
  if (!signal?.aborted) return thrown;
  const reason = signal.reason as Error | undefined;
  return reason?.name === 'TimeoutError' ? reason : { name: 'AbortError' };
}
