import { ApiError } from './api-error';
import { decodeBody } from './body/decode';
import { readEnvelope } from './body/envelope';
import { attempt, isRecord, isString } from './guards';
import { findRequestId, firstValue, toHeaderMap, toWait } from './headers';
import { problemOf } from './limits';
import type { ApiErrorOptions, ErrorFormat, Reading, ReadOptions } from './types';

/** A request and its response, taken out of whichever client made it. */
export interface Exchange
  extends ReadOptions, Pick<ApiErrorOptions, 'status' | 'request' | 'receivedAt' | 'bodyProblem'> {
  headers?: unknown;
  /** Parsed JSON, text or bytes. */
  body?: unknown;
}

function applyFormats(formats: readonly ErrorFormat[], response: Parameters<ErrorFormat>[0]) {
  for (const format of formats) {
    const reading = attempt(() => format(response));
    if (!isRecord(reading)) continue;
    return Object.fromEntries(Object.entries(reading).filter(([, value]) => value !== undefined));
  }
  return undefined;
}

/** Makes the error of a response. Without a usable body, the status and the headers suffice. */
export function readExchange(exchange: Exchange): ApiError {
  const { status, formats } = exchange;
  const headers = attempt(() => toHeaderMap(exchange.headers)) ?? toHeaderMap(null);
  let body: unknown;
  let reading: Reading;
  try {
    body = decodeBody(exchange.body, headers.get('content-type'));
    reading = readEnvelope(body, status);
  } catch (thrown) {
    reading = { bodyProblem: problemOf(thrown, 'not_json') };
  }

  reading.status = status ?? reading.status;
  reading.request = exchange.request;
  reading.receivedAt = exchange.receivedAt;
  reading.bodyProblem ??= exchange.bodyProblem;
  reading.requestId ??= findRequestId(headers);
  reading.retryAfterMs = toWait(headers.get('retry-after'), headers) ?? reading.retryAfterMs;
  reading.serverLanguage = firstValue(headers.get('content-language'));
  // OAuth 2 resource servers may name the error in this header alone.
  reading.code ??= headers.get('www-authenticate')?.match(/error="(\w+)"/)?.[1];

  const get = (name: string) => headers.get(name.toLowerCase()) ?? null;
  const known = formats && applyFormats(formats, { body, status, headers: { get } });
  // A format that understands text, such as XML, has made use of the body after all.
  if (known?.serverMessage && isString(body)) reading.bodyProblem = undefined;
  Object.assign(reading, known);
  return new ApiError(reading.serverMessage, reading);
}
