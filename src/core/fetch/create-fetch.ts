import type { ReadOptions } from '../error/types';
import { withRenewal } from './auth/with-renewal';
import { shareRefresh, type RefreshAuth } from './auth/share-refresh';
import { createIntentions } from './keys/intentions';
import { withKey } from './keys/with-key';
import { toOutgoing, type Outgoing } from './outgoing';
import { readThrown, sendOnce, type Outcome, type Send } from './send-once';

/** The options of `createFetch`. */
export interface CreateFetchOptions extends ReadOptions {
  /**
   * Sends the requests.
   * @default the global `fetch`, as it is at the time of each call
   */
  fetch?: typeof fetch | undefined;
  /**
   * Renews the sign-in after a 401, once for all requests that need it. Each is then sent once
   * more, with any headers that this returns. Throw if the sign-in cannot be renewed.
   * @default undefined
   */
  refreshAuth?: RefreshAuth | undefined;
  /**
   * Adds an `Idempotency-Key` to POST and PATCH. The same write keeps its key until the server has
   * given it a definite answer.
   * @default false
   */
  idempotencyKeys?: boolean | undefined;
}

/**
 * Makes a `fetch` that throws an `ApiError` for a status of 400 or more, or for no response.
 *
 * @example
 * ```ts
 * const api = createFetch({ idempotencyKeys: true });
 * await api('/api/payments', { method: 'POST', body: JSON.stringify(order) });
 * ```
 */
export function createFetch(options: CreateFetchOptions = {}): typeof fetch {
  const { refreshAuth, idempotencyKeys } = options;
  const joinRefresh = refreshAuth && shareRefresh(refreshAuth);
  const intentions = createIntentions();

  /** The steps of one call. The key is outermost, so that a replay after a renewal keeps it. */
  function createSend(): Send {
    let send: Send = (outgoing) => sendOnce(outgoing, options);
    const renew = joinRefresh?.();
    if (renew) {
      send = withRenewal(send, { renew, onRenewed: intentions.renewSender });
    }
    if (idempotencyKeys) {
      send = withKey(send, intentions);
    }
    return send;
  }

  async function call(input: RequestInfo | URL, init?: RequestInit): Promise<Outcome> {
    let outgoing: Outgoing | undefined;
    try {
      outgoing = toOutgoing(input, init);
      return await createSend()(outgoing);
    } catch (thrown) {
      return { error: await readThrown(thrown, outgoing, options) };
    }
  }

  return async (input, init) => {
    const { response, error } = await call(input, init);
    if (error) {
      throw error;
    }
    return response;
  };
}
