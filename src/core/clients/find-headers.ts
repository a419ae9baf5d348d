import { isObject } from '../guards';
import { findFact } from './find-fact';
import type { Thrown } from './thrown';

type Xhr = Pick<XMLHttpRequest, 'getAllResponseHeaders'>;

interface AngularHeaders {
  keys(): string[];
  get(name: string): string | null;
}

export function isXhr(value: unknown): value is Xhr {
  return isObject(value) && typeof value.getAllResponseHeaders === 'function';
}

function isAngularHeaders(value: unknown): value is AngularHeaders {
  return isObject(value) && typeof value.keys === 'function' && !(Symbol.iterator in value);
}

function headersOfXhr(xhr: Xhr): string[][] {
  // jQuery gives `null` for a request that has no response.
  const lines = (xhr.getAllResponseHeaders() ?? '').split('\r\n').filter(Boolean);
  return lines.map((line) => {
    const [name = '', ...value] = line.split(':');
    return [name, value.join(':').trim()];
  });
}

/** The response's headers, as a `Headers`, a list of pairs or a plain object. */
export function findHeaders(thrown: Thrown, response: Thrown | undefined): unknown {
  if (isXhr(response)) {
    return headersOfXhr(response);
  }
  const headers = response?.headers ?? findFact(thrown, 'headers', isObject);
  if (isAngularHeaders(headers)) {
    return headers.keys().map((name) => [name, headers.get(name)]);
  }
  return headers;
}
