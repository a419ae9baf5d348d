import { isObject } from '../guards';

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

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
export function reportBodyTimeouts(response: Response, signal: AbortSignal): Response {
  for (const name of BODY_READERS) {
    const read = Reflect.get(response, name) as (() => Promise<unknown>) | undefined;
    if (read) {
      overrideMethod(response, name, () => read.call(response).catch(rethrow));
    }
  }
  const clone = Reflect.get(response, 'clone');
  overrideMethod(response, 'clone', () => reportBodyTimeouts(clone.call(response), signal));
  return response;

  function rethrow(thrown: unknown): never {
    if (isNamed(thrown, 'AbortError') && hasTimedOut(signal)) {
      throw signal.reason;
    }
    throw thrown;
  }
}

// In place, since a new `Response` would lose `url`, `redirected` and `type`.
function overrideMethod(response: Response, name: string, value: () => unknown): void {
  Reflect.defineProperty(response, name, { value, configurable: true, writable: true });
}

function hasTimedOut(signal: AbortSignal): boolean {
  return isNamed(signal.reason, 'TimeoutError');
}

function isNamed(value: unknown, name: string): boolean {
  return isObject(value) && value.name === name;
}
