import { toHeaderMap } from '../body/headers';
import type { RequestSummary } from '../error/types';
import { attempt, isObject, isString } from '../guards';
import { findResponse } from './find-exchange';
import { findFact } from './find-fact';
import { textOf, valueAt, type Thrown } from './thrown';

interface RequestLike {
  method: string;
  headers?: unknown;
  signal?: { reason?: { name?: unknown } } | null;
}

/** Where axios and superagent count redirects in Node. */
const REDIRECT_COUNTS = ['request._redirectable._redirectCount', 'response.redirects.length'];

function isRequest(value: unknown): value is RequestLike {
  return isObject(value) && isString(value.method);
}

function requestOf(chain: readonly Thrown[]): RequestLike | undefined {
  return chain.map((link) => findFact(link, 'request', isRequest)).find(isRequest);
}

function wasRedirected(thrown: Thrown): boolean {
  if (findResponse(thrown)?.redirected === true) {
    return true;
  }
  if (REDIRECT_COUNTS.some((path) => Number(valueAt(thrown, path)) > 0)) {
    return true;
  }
  // axios in a browser: an XHR tells only where it ended up.
  const finalUrl = textOf(valueAt(thrown, 'request.responseURL'));
  if (finalUrl === '') {
    return false;
  }
  const askedFor = lastSegmentOf(textOf(valueAt(thrown, 'config.url')));
  return askedFor !== '' && askedFor !== lastSegmentOf(finalUrl);
}

/** The last part of a URL's path, which no base URL changes. */
function lastSegmentOf(url: string): string {
  const path = attempt(() => new URL(url, 'http://localhost').pathname) ?? '';
  return path.split('/').filter(Boolean).at(-1) ?? '';
}

/** What the client has kept of the request that tells whether it is safe to send again. */
export function findRequest(chain: readonly Thrown[]): RequestSummary | undefined {
  const request = requestOf(chain);
  const summary = request && {
    method: request.method,
    idempotencyKey: toHeaderMap(request.headers)['idempotency-key'],
  };
  return chain.some(wasRedirected) ? { ...summary, redirected: true } : summary;
}

/** Whether the request's signal ended it as `AbortSignal.timeout()` does. */
export function hasTimedOutSignal(chain: readonly Thrown[]): boolean {
  return requestOf(chain)?.signal?.reason?.name === 'TimeoutError';
}
