import { ApiError, isApiError } from './error/api-error';
import { isReceivable } from './body/receive';
import { inspect } from './clients/inspect';
import { merge, readExchange, type Exchange } from './exchange';
import { failures, type Failure } from './error/failure';
import { attempt, isObject } from './guards';
import type { ParseOptions } from './error/types';

const createFailure = (input: unknown, options: Exchange): Failure => {
  const found = inspect(input, options.status ?? options.headers);
  if (isApiError(found)) return failures().get(found) ?? { error: found };
  const exchange = merge(found, options);
  const { body } = exchange;
  if (!isReceivable(body)) return { error: readExchange(exchange) };

  const error = readExchange({ ...exchange, body: undefined });
  const failure = {
    error,
    unread: body.bodyUsed ? undefined : { ...exchange, receivedAt: error.receivedAt },
  };
  failures().set(error, failure);
  return failure;
};

/** A stack would list only the reader's own functions, and take longer than all the reading. */
const withoutStack = <Result>(action: () => Result) => {
  const { stackTraceLimit } = Error as { stackTraceLimit?: number };
  Reflect.set(Error, 'stackTraceLimit', 0);
  const result = attempt(action);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return result;
};

/** The failure that `input` stands for. With no options, an object always gives the same one. */
export const toFailure = (input: unknown, options?: Exchange): Failure => {
  const { status, headers, formats, request } = options ?? {};
  const isShared = isObject(input) && !(status ?? headers ?? formats ?? request);
  const known = isShared && failures().get(input);
  if (known) return known;

  const failure = withoutStack(() =>
    createFailure(input, { status, headers, formats, request }),
  ) ?? {
    error: new ApiError('', { status }),
  };
  // An ApiError is its own identity.
  if (isShared && !isApiError(input)) failures().set(input, failure);
  return failure;
};

/**
 * Turns anything that was thrown or returned into an `ApiError`, at once. It never throws.
 * A body that has yet to be read (in a `Response` or a `Blob`) is left to `readError`.
 */
export const parseError = (input: unknown, options?: ParseOptions): ApiError =>
  toFailure(input, options).error;
