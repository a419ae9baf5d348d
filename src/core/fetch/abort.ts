import { isObject } from '../guards';
import { catchBodyFailure } from './catch-body-failure';

/** Settles as `promise` does, but rejects once the signal aborts. The work behind it goes on. */
export function untilAborted<Value>(promise: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  if (!signal) {
    return promise;
  }
  return new Promise((resolve, reject) => {
    const onAbort = () => reject(abortErrorOf(signal));
    if (signal.aborted) {
      onAbort();
    }
    signal.addEventListener('abort', onAbort);
    void promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', onAbort));
  });
}

/**
 * Why a signal ended a request. What `fetch` throws does not tell: `abort(reason)` rejects with any
 * value at all, and WebKit and Firefox can report a timeout as an `AbortError`.
 */
export function abortErrorOf(signal: AbortSignal): Error {
  if (hasTimedOut(signal)) {
    return signal.reason as Error;
  }
  return Object.assign(new Error('The request was aborted.'), { name: 'AbortError' });
}

/** Makes a read of the body that runs out of time reject with the `TimeoutError`, in any browser. */
export function reportBodyTimeouts(response: Response, signal: AbortSignal): void {
  catchBodyFailure(response, (thrown) => {
    if (isNamed(thrown, 'AbortError') && hasTimedOut(signal)) {
      throw signal.reason;
    }
    throw thrown;
  });
}

function hasTimedOut(signal: AbortSignal): boolean {
  return isNamed(signal.reason, 'TimeoutError');
}

function isNamed(value: unknown, name: string): boolean {
  return isObject(value) && value.name === name;
}
