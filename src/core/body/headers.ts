import { isObject } from '../guards';
import type { Reading } from '../error/types';

/** Headers by their lower-case name. */
export type HeaderMap = Partial<Record<string, string>>;

/** Takes a `Headers`, axios's headers, a list of pairs or a plain object. */
export const toHeaderMap = (headers: unknown): HeaderMap => {
  const map: HeaderMap = {};
  if (!isObject(headers)) return map;
  const pairs = (Symbol.iterator in headers ? headers : Object.entries(headers)) as Iterable<
    [string, string?]
  >;
  for (const [name, value] of pairs) map[name.toLowerCase()] = `${value ?? ''}`;
  return map;
};

/** Reads a wait given in seconds or as a date, in milliseconds. */
export const toWait = (value: unknown, serverDate = ''): number | undefined => {
  const text = String(value);
  // Digits first: `Date.parse` takes "5" and "-1" for dates.
  if (/^\d+(\.\d+)?s?(,|$)/.test(text)) return Math.round(parseFloat(text) * 1000);
  if (!/\d:\d/.test(text)) return undefined;
  // Counting from the server's own clock makes a wrong clock on the device harmless.
  return Math.max(0, Date.parse(text) - (Date.parse(serverDate) || Date.now()));
};

export const readHeaders = (headers: HeaderMap): Reading => {
  // A header that two proxies both set arrives as "a, a".
  const first = (name = '') => headers[name]?.split(',')[0];
  return {
    requestId:
      first('x-request-id') ??
      first(Object.keys(headers).find((name) => /(request|correlation|trace)-?id$/.test(name))),
    retryAfterMs: toWait(headers['retry-after'], headers.date),
    serverLanguage: first('content-language'),
  };
};
