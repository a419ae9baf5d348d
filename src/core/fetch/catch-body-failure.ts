const BODY_READERS = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

/**
 * Hands `onFailure` what `json()`, `text()` and the like reject with, also on a clone. The response
 * is changed in place, since a new one would lose `url`, `redirected` and `type`.
 */
export function catchBodyFailure(response: Response, onFailure: (thrown: unknown) => never): void {
  for (const name of BODY_READERS) {
    wrapMethod(response, name, (reading: Promise<unknown>) => reading.catch(onFailure));
  }
  wrapMethod(response, 'clone', (clone: Response) => {
    catchBodyFailure(clone, onFailure);
    return clone;
  });
}

function wrapMethod<Result>(response: Response, name: string, wrap: (result: Result) => Result) {
  const method = Reflect.get(response, name) as (() => Result) | undefined;
  if (method) {
    const value = () => wrap(method.call(response));
    Reflect.defineProperty(response, name, { value, configurable: true, writable: true });
  }
}
