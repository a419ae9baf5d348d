import type { ApiError } from './api-error';
import { receive, type UnreadBody } from './body/receive';
import { readExchange, type Exchange } from './exchange';
import { failures, type Failure } from './failure';
import { problemOf } from './limits';
import { toFailure } from './parse-error';
import type { ReadOptions, RequestSummary } from './types';

async function readBody(failure: Failure, exchange: Exchange, keepReadable: boolean) {
  try {
    exchange.body = await receive(exchange.body as UnreadBody, keepReadable);
  } catch (thrown) {
    exchange.body = undefined;
    exchange.bodyProblem = problemOf(thrown, 'cut_off');
  }
  failure.error = readExchange(exchange);
  failure.unread = undefined;
  failures().set(failure.error, failure);
  return failure.error;
}

/**
 * Like `parseError`, but also reads the body of a `Response` or a `Blob`. It never rejects, and
 * the caller's `Response` stays readable.
 */
export async function readError(input: unknown, options?: ReadOptions): Promise<ApiError> {
  const failure = toFailure(input, options);
  const { unread } = failure;
  if (!unread) return failure.error;
  const formats = options?.formats ?? unread.formats;
  return (failure.reading ??= readBody(failure, { ...unread, formats }, true));
}

/**
 * Reads the outcome of a request that the kit sent itself. The error is new even where `input` is
 * shared, as an abort reason is. A `Response` is used up, so that its connection is released.
 */
export async function readFailure(
  input: unknown,
  { formats, request = {} }: ReadOptions & { request?: RequestSummary },
): Promise<ApiError> {
  const failure = toFailure(input, { formats, request });
  return failure.unread ? readBody(failure, { ...failure.unread }, false) : failure.error;
}
