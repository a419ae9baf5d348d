import { decodeBody } from './body/decode';
import { readHeaders, toHeaderMap, type HeaderMap } from './body/headers';
import { readBody } from './body/read-body';
import { toWait } from './body/wait';
import { ApiError } from './error/api-error';
import type {
  ApiErrorJSON,
  ApiErrorOptions,
  ErrorFormat,
  ReadOptions,
  Reading,
} from './error/types';
import { attempt, isNumber, isObject, isString, isText, type UnknownRecord } from './guards';
import { problemOf } from './limits';
import { redact } from './redaction/redact';
import { hideSecretFields } from './redaction/secret-fields';
import { registeredFormats } from './register-formats';

/** All that is known of a request and its response, taken out of whichever client made it. */
export interface Exchange extends ReadOptions, Reading, ApiErrorOptions {
  headers?: unknown;
  /** Parsed JSON, text or bytes. */
  body?: unknown;
  /** An exception's message, which is for logs and is no sentence of the server's. */
  message?: unknown;
}

/** An ApiError's JSON has the same properties, and goes through the constructor again. */
export function isStored(value: unknown): value is ApiErrorJSON {
  return isObject(value) && isNumber(value.apiError);
}

/** Like a spread, but `undefined` replaces nothing. */
export function merge(...sources: (Exchange | undefined)[]): Exchange {
  const merged: UnknownRecord = {};
  for (const source of sources as (UnknownRecord | undefined)[]) {
    for (const key in source) {
      if (source[key] !== undefined) {
        merged[key] = source[key];
      }
    }
  }
  return merged;
}

/** The decoded body, as far as it could be decoded, and what the default reader makes of it. */
function decodeAndRead(
  { body: sent, status }: Exchange,
  headers: HeaderMap,
): { body: unknown; reading: Reading } {
  let body: unknown;
  try {
    body = decodeBody(sent, headers['content-type']);
    return { body, reading: isStored(body) ? body : readBody(body, status) };
  } catch (thrown) {
    return { body, reading: { bodyProblem: problemOf(thrown) ?? 'not_json' } };
  }
}

/** The answer of the first format that has one. A format that throws has none. */
function askFormats(
  formats: readonly ErrorFormat[],
  { body, status, headers }: { body: unknown; status?: number; headers: HeaderMap },
): Reading | undefined {
  const get = (name: string) => headers[name.toLowerCase()] ?? null;
  for (const format of formats) {
    const reading = attempt(() => format({ body, status, headers: { get } }));
    if (isObject(reading)) {
      return reading;
    }
  }
  return undefined;
}

/** Makes the error of an exchange. Without a usable body, the status and the headers suffice. */
export function readExchange(exchange: Exchange): ApiError {
  const { status, formats = [] } = exchange;
  const headers = toHeaderMap(exchange.headers);
  const { body, reading } = decodeAndRead(exchange, headers);

  // Registered formats are for responses: not for a bug, nor for an error that has been read.
  const wasRead = isStored(exchange) || isStored(body);
  const isResponse = !wasRead && (status !== undefined || body !== undefined);
  const allFormats = isResponse ? [...formats, ...registeredFormats()] : formats;
  const fromFormat = askFormats(allFormats, { body, status, headers });
  // A format that understands text, such as XML, has made use of the body after all.
  const fromBody = fromFormat?.serverMessage && isString(body) ? undefined : reading;

  // The body knows the id best, but `Retry-After` is the standard for the wait.
  const known = merge(readHeaders(headers, status), fromBody, exchange, fromFormat, {
    retryAfterMs: toWait(headers['retry-after'], headers.date),
  });
  const safe = wasRead ? known : hideSecretFields(known);
  const error = new ApiError(safe.serverMessage, safe);
  if (isText(safe.message)) {
    error.message = redact(safe.message);
  }
  return error;
}
