import { ApiError, type ApiErrorOptions } from 'react-error-envelope/core';

/** A retryable failure with a request id. */
export const outage = (options: ApiErrorOptions = {}) =>
  new ApiError('Storage is out of reach.', {
    status: 503,
    code: 'service_unavailable',
    requestId: 'req-1',
    ...options,
  });

/** A promise that the test settles. */
export function deferred<Value = void>() {
  let resolve!: (value: Value) => void;
  let reject!: (reason: unknown) => void;
  const promise = new Promise<Value>((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}

export function Throw({ value }: { value: unknown }): never {
  throw value;
}
