import { ApiError } from './error/api-error';
import { decodeBody } from './body/decode';
import { readEnvelope } from './body/envelope';
import { attempt, isNumber, isString, isText } from './guards';
import { readHeaders, toHeaderMap } from './body/headers';
import type { GivenUp } from './limits';
import { redact } from './redaction/redact';
import type { ApiErrorJSON, ApiErrorOptions, ReadOptions, Reading } from './error/types';

/** All that is known of a request and its response, taken out of whichever client made it. */
export interface Exchange extends ReadOptions, Reading, ApiErrorOptions {
  headers?: unknown;
  /** Parsed JSON, text or bytes. */
  body?: unknown;
  /** An exception's message, which is for logs and is no sentence of the server's. */
  message?: unknown;
}

/** An ApiError's JSON has the same properties, and goes through the constructor again. */
export const isStored = (value: unknown): value is ApiErrorJSON =>
  isNumber((value as { apiError?: unknown } | undefined)?.apiError);

/** Like a spread, but `undefined` replaces nothing. */
export const merge = (...sources: (Exchange | undefined)[]): Exchange => {
  const merged: Record<string, unknown> = {};
  for (const source of sources as Record<string, unknown>[]) {
    for (const key in source) if (source[key] !== undefined) merged[key] = source[key];
  }
  return merged;
};

/** Makes the error of an exchange. Without a usable body, the status and the headers suffice. */
export const readExchange = (exchange: Exchange): ApiError => {
  const { status } = exchange;
  const headers = toHeaderMap(exchange.headers);
  let body: unknown;
  let fromBody: Reading;
  try {
    body = decodeBody(exchange.body, headers['content-type']);
    fromBody = isStored(body) ? body : readEnvelope(body, status);
  } catch (thrown) {
    fromBody = { bodyProblem: (thrown as GivenUp)?.bodyProblem ?? 'not_json' };
  }

  let fromFormat: Reading | undefined;
  for (const format of exchange.formats ?? []) {
    fromFormat ||= attempt(() =>
      format({ body, status, headers: { get: (name) => headers[name.toLowerCase()] ?? null } }),
    );
  }
  // A format that understands text, such as XML, has made use of the body after all.
  if (fromFormat?.serverMessage && isString(body)) fromBody = {};

  const fromHeaders = readHeaders(headers);
  // The body knows the id best, but `Retry-After` is the standard for the wait.
  const known = merge(fromHeaders, fromBody, exchange, fromFormat, {
    retryAfterMs: fromHeaders.retryAfterMs,
  });
  const error = new ApiError(known.serverMessage, known);
  if (isText(known.message)) error.message = redact(known.message);
  return error;
};
