import { isApiError, type ApiError } from '../error/api-error';
import { readFailure } from '../read-error';
import type { ReadOptions } from '../error/types';
import { causeOf, untilAborted } from './abort';
import { shareRefresh, type RefreshAuth, type Renew } from './auth-refresh';
import { senderOf } from './fingerprint';
import { createKeyStore } from './idempotency-keys';
import { setHeader, toOutgoing, type Outgoing } from './outgoing';

/** The options of `createFetch`. */
export interface CreateFetchOptions extends ReadOptions {
  /** Sends the requests. By default the global `fetch`, as it is at the time of each call. */
  fetch?: typeof fetch | undefined;
  /**
   * Renews the sign-in after a 401, once for all requests that need it. Each is then sent once
   * more, with any headers that this returns. Throw if the sign-in cannot be renewed.
   */
  refreshAuth?: RefreshAuth | undefined;
  /** Adds an `Idempotency-Key` to POST and PATCH, and keeps it while the outcome is in doubt. */
  idempotencyKeys?: boolean | undefined;
}

/** Makes a `fetch` that throws an `ApiError` for a status of 400 or more, or for no response. */
export function createFetch(options: CreateFetchOptions = {}): typeof fetch {
  const { formats, refreshAuth, idempotencyKeys } = options;
  const joinRefresh = refreshAuth && shareRefresh(refreshAuth);
  const keys = createKeyStore();

  async function send(outgoing: Outgoing, renew?: Renew): Promise<Response | ApiError> {
    const { input, init, request, headers, signal } = outgoing;
    // A replay needs the body of a `Request`, so the first attempt sends a clone.
    const response = await (options.fetch ?? fetch)((renew && request?.clone()) ?? input, init);
    if (response.status < 400) return response;

    const error = await readFailure(response, { formats, request: outgoing });
    if (!renew || response.status !== 401 || error.code === 'invalid_credentials') return error;

    const renewed = await untilAborted(renew(), signal);
    if (signal?.aborted) throw signal.reason;
    if (!renewed) return error;

    const sender = senderOf(headers);
    for (const [name, value] of renewed) setHeader(outgoing, name, value);
    keys.renewSender(sender, senderOf(headers));
    return outgoing.isReplayable ? send(outgoing) : error;
  }

  return async (input, init) => {
    const renew = joinRefresh?.();
    let outgoing, release, outcome;
    try {
      outgoing = toOutgoing(input, init);
      if (idempotencyKeys) release = await keys.addKey(outgoing);
      outcome = await send(outgoing, renew);
    } catch (thrown) {
      outcome = await readFailure(causeOf(thrown, outgoing?.signal), {
        formats,
        request: outgoing,
      });
    }

    release?.(isApiError(outcome) ? outcome : undefined);
    if (isApiError(outcome)) throw outcome;
    return outcome;
  };
}
