import { ApiError, isApiError } from './api-error';
import { isUnread } from './body/receive';
import { findExchange, findRequest } from './clients/find-exchange';
import { findInterruption, isException } from './clients/find-interruption';
import { readExchange, type Exchange } from './exchange';
import { failures, type Failure } from './failure';
import { attempt, isObject, isString, isText, type UnknownRecord } from './guards';
import { redact } from './redact';
import type { ApiErrorOptions, ParseOptions, Reading, RequestSummary } from './types';

type Context = ParseOptions & { request?: RequestSummary };

const MAX_CAUSES = 8;

/** A failure whose `message` is for logs only, and is no sentence of the server's. */
function withLogMessage(message: unknown, reading: Reading & ApiErrorOptions): Failure {
  const error = new ApiError(reading.serverMessage, reading);
  if (isText(message)) error.message = redact(message);
  return { error };
}

function fromJSON(json: UnknownRecord, { request }: Context): Failure {
  return withLogMessage(json.message, { ...json, cause: undefined, ...(request && { request }) });
}

function fromExchange(found: Exchange, context: Context): Failure {
  const exchange: Exchange = {
    body: found.body,
    status: context.status ?? found.status,
    headers: context.headers ?? found.headers,
    request: context.request,
    formats: context.formats,
  };
  if (!isUnread(exchange.body)) return { error: readExchange(exchange) };

  const error = readExchange({ ...exchange, body: undefined });
  const failure = { error, unread: { ...exchange, receivedAt: error.receivedAt } };
  failures().set(error, failure);
  return failure;
}

/** Looks for the failure in what was thrown, then in its causes. */
function fromObject(thrown: UnknownRecord, context: Context): Failure {
  let { request } = context;
  let link: unknown = thrown;
  for (let depth = 0; depth < MAX_CAUSES && isObject(link); depth++) {
    if (isApiError(link)) {
      if (context.request) return fromJSON({ ...link.toJSON() }, context);
      return failures().get(link) ?? { error: link };
    }
    if (typeof link.apiError === 'number') return fromJSON(link, context);

    request ??= findRequest(link);
    const interruption = !context.status && findInterruption(link);
    if (interruption) return withLogMessage(link.message, { ...interruption, request });
    const exchange = findExchange(link);
    if (exchange) return fromExchange(exchange, { ...context, request });
    if (!isException(link)) break;
    link = link.cause ?? link.networkError;
  }

  if (!isException(thrown)) return fromExchange({ body: thrown }, context);
  // Next.js hides a server's exception, and logs it under this digest.
  const requestId = thrown.digest as string | undefined;
  return withLogMessage(thrown.message, {
    status: context.status,
    requestId,
    request,
    cause: thrown,
  });
}

function fromAnything(input: unknown, context: Context): Failure {
  if (isString(input) && /^\s*\{\s*"apiError"/.test(input)) {
    input = attempt(() => JSON.parse(input as string) as unknown) ?? input;
  }
  if (isObject(input)) return fromObject(input, context);
  // With no sign of a response, anything but JSON text was thrown by the app itself.
  const isBody = context.status ?? context.headers ?? (isString(input) && /^\s*[[{")]/.test(input));
  if (isBody) return fromExchange({ body: input }, context);
  return withLogMessage(input, { request: context.request });
}

/** The failure that `input` stands for. With no options, an object always gives the same one. */
export function toFailure(input: unknown, options?: Context): Failure {
  const context = options ?? {};
  const isShared =
    isObject(input) && !(context.status ?? context.headers ?? context.formats ?? context.request);
  const known = isShared && failures().get(input);
  if (known) return known;

  const failure =
    attempt(() => fromAnything(input, context)) ?? fromExchange({}, { ...context, formats: [] });
  if (isShared && !Object.is(failure.error, input)) failures().set(input, failure);
  return failure;
}

/**
 * Turns anything that was thrown or returned into an `ApiError`, at once. It never throws.
 * A body that has yet to be read (in a `Response` or a `Blob`) is left to `readError`.
 */
export function parseError(input: unknown, options?: ParseOptions): ApiError {
  return toFailure(input, options).error;
}
