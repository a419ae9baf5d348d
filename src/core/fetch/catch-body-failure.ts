import { isObject } from '../guards';

const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

/**
 * Hands `onFailure` what `json()`, `text()` and the like reject with, also on a clone. The response
 * is changed in place, since a new one would lose `url`, `redirected` and `type`.
 */
export function catchBodyFailure(response: Response, onFailure: (thrown: unknown) => never): void {
  for (const name of BODY_READERS) {
    wrapMethod(response, name, (reading: unknown) => {
      // The response of an app's own `fetch`, or of a mock, may answer at once.
      return isPromise(reading) ? reading.catch(onFailure) : reading;
    });
  }
  wrapMethod(response, 'clone', (clone: Response) => {
    catchBodyFailure(clone, onFailure);
    return clone;
  });
}

function wrapMethod<Result>(response: Response, name: string, wrap: (result: Result) => Result) {
  const method = Reflect.get(response, name) as ((...args: unknown[]) => Result) | undefined;
  if (method) {
    const value = (...args: unknown[]) => wrap(method.apply(response, args));
    Reflect.defineProperty(response, name, { value, configurable: true, writable: true });
  }
}

function isPromise(value: unknown): value is Promise<unknown> {
  return isObject(value) && typeof value.catch === 'function';
}
