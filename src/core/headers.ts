import { isObject, type UnknownRecord } from './guards';

/** Headers by their lower-case name. */
export type HeaderMap = Map<string, string>;

/** In order of preference. The later ones cover names such as `X-Amzn-RequestId`. */
const ID_HEADERS = [/^x-request-id$/, /request-?id$/, /(correlation|trace)-?id$/, /^cf-ray$/];

/** Takes a `Headers`, axios's headers, a list of pairs or a plain object. */
export function toHeaderMap(headers: unknown): HeaderMap {
  const map: HeaderMap = new Map();
  if (!isObject(headers)) return map;
  const pairs =
    Symbol.iterator in headers
      ? (headers as UnknownRecord & Iterable<[string, unknown]>)
      : Object.entries(headers);
  for (const [name, value] of pairs) {
    if (value || value === 0) map.set(name.toLowerCase(), `${value as string}`.trim());
  }
  return map;
}

/** A header that two proxies both set arrives as "a, a". */
export const firstValue = (header?: string): string | undefined => header?.split(',', 1)[0];

export function findRequestId(headers: HeaderMap): string | undefined {
  for (const pattern of ID_HEADERS) {
    for (const [name, value] of headers) if (pattern.test(name)) return firstValue(value);
  }
  return undefined;
}

/** Reads a wait given in seconds or as a date, in milliseconds. */
export function toWait(value: unknown, headers?: HeaderMap): number | undefined {
  const text = isObject(value) ? '' : String(value);
  // Digits first: `Date.parse` takes "5" and "-1" for dates.
  if (/^\d+(\.\d+)?s?(,|$)/.test(text)) return Math.round(parseFloat(text) * 1000);
  if (!/\d:\d/.test(text)) return undefined;
  // Counting from the server's own clock makes a wrong clock on the device harmless.
  const wait = Date.parse(text) - (Date.parse(headers?.get('date') ?? '') || Date.now());
  return isNaN(wait) ? undefined : Math.max(wait, 0);
}
