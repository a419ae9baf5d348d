import { isReceivable, receive, type UnreadBody } from './body/receive';
import { isApiError, type ApiError } from './error/api-error';
import type { Failure } from './error/failure';
import type { ReadOptions, RequestSummary } from './error/types';
import { merge, type Exchange } from './exchange';
import { attempt } from './guards';
import { problemOf } from './limits';
import { toFailure, updateFailure } from './to-failure';

async function withReceivedBody(exchange: Exchange): Promise<Exchange> {
  try {
    return { ...exchange, body: await receive(exchange.body as UnreadBody) };
  } catch (thrown) {
    return { ...exchange, body: undefined, bodyProblem: problemOf(thrown) ?? 'cut_off' };
  }
}

async function finishReading(failure: Failure, exchange: Exchange): Promise<ApiError> {
  updateFailure(failure, await withReceivedBody(exchange));
  failure.unread = undefined;
  return failure.error;
}

/**
 * Like `parseError`, but also reads the body of a `Response` or a `Blob`. It never rejects, and
 * the caller's `Response` stays readable.
 *
 * @example
 * ```ts
 * const response = await fetch('/api/orders');
 * if (!response.ok) throw await readError(response);
 * ```
 */
export async function readError(input: unknown, options?: ReadOptions): Promise<ApiError> {
  const failure = toFailure(input, options);
  if (!failure.unread) {
    return failure.error;
  }
  failure.reading ??= finishReading(failure, merge(failure.unread, options));
  return failure.reading;
}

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
  if (isReceivable(input)) {
    void attempt(() => input.body?.cancel().catch(() => {}));
  }
  return error;
}
