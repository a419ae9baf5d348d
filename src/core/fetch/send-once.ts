import type { ApiError } from '../error/api-error';
import type { ReadOptions, RequestSummary } from '../error/types';
import { readFailure } from '../read-error';
import { abortErrorOf, reportBodyTimeouts } from './abort';
import type { Outgoing } from './outgoing';

export const KEY_HEADER = 'Idempotency-Key';

/** How a request ended. A failure has a `response` too, if one came. */
export type Outcome =
  { response: Response; error?: undefined } | { response?: Response; error: ApiError };

export type Send = (outgoing: Outgoing) => Promise<Outcome>;

interface SendOptions extends ReadOptions {
  fetch?: typeof fetch | undefined;
}

/** Sends one request, and reads its failure. It never rejects. */
export async function sendOnce(outgoing: Outgoing, options: SendOptions): Promise<Outcome> {
  const { input, init, signal } = outgoing;
  const { formats, fetch = globalThis.fetch } = options;
  let response: Response;
  try {
    response = await fetch(input, init);
  } catch (thrown) {
    return { error: await readThrown(thrown, outgoing, options) };
  }

  if (response.status < 400) {
    if (signal) {
      reportBodyTimeouts(response, signal);
    }
    return { response };
  }

  const request = summarize(outgoing, response);
  const error = await readFailure(response, { formats, request });
  if (signal?.aborted && error.bodyProblem === 'cut_off') {
    return { error: await readFailure(abortErrorOf(signal), { formats, request }) };
  }
  return { response, error };
}

/** The error of a request that ended with an exception. */
export function readThrown(
  thrown: unknown,
  outgoing: Outgoing | undefined,
  { formats }: ReadOptions,
): Promise<ApiError> {
  const cause = outgoing?.signal?.aborted ? abortErrorOf(outgoing.signal) : thrown;
  return readFailure(cause, { formats, request: outgoing && summarize(outgoing) });
}

/** What an error keeps of its request. */
export function summarize(outgoing: Outgoing, response?: Response): RequestSummary {
  const summary: RequestSummary = { method: outgoing.method };
  const key = outgoing.headers.get(KEY_HEADER);
  if (key && !outgoing.hasSingleUseKey) {
    summary.idempotencyKey = key;
  }
  if (response?.redirected) {
    summary.redirected = true;
  }
  return summary;
}
