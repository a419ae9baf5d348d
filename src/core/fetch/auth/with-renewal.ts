import { mayHaveWrittenBeforeRedirect } from '../../recovery/safe-to-repeat';
import { untilAborted } from '../abort';
import { isRead, withHeaders, type Outgoing } from '../outgoing';
import { summarize, type Send } from '../send-once';
import { namesSomeoneElse } from '../token-identity';
import { canRenewalHelp } from './can-renewal-help';
import { renewedHeaders } from './renewed-headers';
import type { Renew } from './share-refresh';

interface RenewalOptions {
  renew: Renew;
  /** Hears which headers stand for the same user, even if the request has been aborted. */
  onRenewed: (before: Headers, after: Headers) => void;
}

/** After a 401, renews the sign-in and sends the request once more, where that is safe. */
export function withRenewal(send: Send, { renew, onRenewed }: RenewalOptions): Send {
  async function renewCredentials(outgoing: Outgoing): Promise<Outgoing | undefined> {
    const renewal = await renew();
    if (!renewal) {
      return undefined;
    }
    const renewed = withHeaders(outgoing, renewedHeaders(renewal.result, outgoing.headers));
    // The reader has signed in anew or switched workspace while the request was under way.
    if (namesSomeoneElse(outgoing.headers, renewed.headers)) {
      return isRead(outgoing) ? renewed : undefined;
    }
    onRenewed(outgoing.headers, renewed.headers);
    return renewed;
  }

  return async (outgoing) => {
    // The replay needs the body of a `Request`, so the first attempt sends a clone.
    const outcome = await send({ ...outgoing, input: outgoing.request?.clone() ?? outgoing.input });
    if (!outcome.error || !canRenewalHelp(outcome.error, outgoing)) {
      return outcome;
    }

    // A token that no header can hold is a renewal that failed.
    const renewing = renewCredentials(outgoing).catch(() => undefined);
    const renewed = await untilAborted(renewing, outgoing.signal);
    if (!renewed?.isReplayable) {
      return outcome;
    }
    if (mayHaveWrittenBeforeRedirect(summarize(outgoing, outcome.response))) {
      return outcome;
    }
    return send(renewed);
  };
}
