import type { Reading } from '../error/types';
import { isObject } from '../guards';
import { findRateLimitWait } from './rate-limits';

/** Headers by their lower-case name. */
export type HeaderMap = Partial<Record<string, string>>;

const ID_HEADER = /(?:request|correlation|trace)-?id$/;

/** Takes a `Headers`, axios's headers, a list of pairs or a plain object. */
export function toHeaderMap(headers: unknown): HeaderMap {
  const map: HeaderMap = {};
  if (!isObject(headers)) {
    return map;
  }
  const pairs = Symbol.iterator in headers ? headers : Object.entries(headers);
  for (const [name, value] of pairs as Iterable<[string, string?]>) {
    map[name.toLowerCase()] = `${value ?? ''}`;
  }
  return map;
}

/** A header that two proxies both set arrives as "a, a". */
function firstOf(value: string | undefined): string | undefined {
  return value?.split(',')[0];
}

/** What the headers say where the body does not. */
export function readHeaders(headers: HeaderMap, status?: number): Reading {
  const otherIdHeader = Object.keys(headers).find((name) => ID_HEADER.test(name)) ?? '';
  return {
    requestId: firstOf(headers['x-request-id'] ?? headers[otherIdHeader]),
    retryAfterMs: findRateLimitWait(headers, status),
    serverLanguage: firstOf(headers['content-language']),
  };
}
