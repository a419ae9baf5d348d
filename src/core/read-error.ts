import { isApiError, type ApiError } from './error/api-error';
import { isReceivable, receive, type UnreadBody } from './body/receive';
import { merge, readExchange, type Exchange } from './exchange';
import { failures, type Failure } from './error/failure';
import { attempt } from './guards';
import type { GivenUp } from './limits';
import { toFailure } from './parse-error';
import type { ReadOptions, RequestSummary } from './error/types';

const readBody = async (failure: Failure, exchange: Exchange) => {
  exchange.body = await receive(exchange.body as UnreadBody).catch((thrown: GivenUp) => {
    exchange.bodyProblem = thrown?.bodyProblem ?? 'cut_off';
  });
  failure.error = attempt(() => readExchange(exchange)) ?? failure.error;
  failure.unread = undefined;
  failures().set(failure.error, failure);
  return failure.error;
};

/**
 * Like `parseError`, but also reads the body of a `Response` or a `Blob`. It never rejects, and
 * the caller's `Response` stays readable.
 */
export const readError = async (input: unknown, options?: ReadOptions): Promise<ApiError> => {
  const failure = toFailure(input, options);
  if (!failure.unread) return failure.error;
  return (failure.reading ??= readBody(failure, merge(failure.unread, options)));
};

/**
 * Reads the outcome of a request that the kit sent itself. The error is new even where `input` is
 * shared, as an abort reason is. A `Response` is used up, so that its connection is released.
 */
export async function readFailure(
  input: unknown,
  { formats, request = {} }: ReadOptions & { request?: RequestSummary },
): Promise<ApiError> {
  const options = { formats, request };
  const error = await readError(isApiError(input) ? input.toJSON() : input, options);
  if (isReceivable(input)) void attempt(() => input.body?.cancel().catch(() => {}));
  return error;
}
