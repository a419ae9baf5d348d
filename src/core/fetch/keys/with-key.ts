import type { ErrorKind } from '../../error/types';
import { parseError } from '../../parse-error';
import { untilAborted } from '../abort';
import { catchBodyFailure } from '../catch-body-failure';
import { isRead, withHeaders, type Outgoing } from '../outgoing';
import { KEY_HEADER, type Outcome, type Send } from '../send-once';
import type { Attempt, Intentions } from './intentions';
import { newKey } from './new-key';
import { explainRepeat } from './verdict';
import { describeWrite, digestPayload, takesKey } from './write';

/** Not a `SyntaxError`: apps call `json()` on an empty success, and ignore the failure. */
const BROKE_OFF = new Set<ErrorKind>(['network', 'timeout', 'cancelled']);

/** Sends each POST and PATCH with the key of the intention that it belongs to. */
export function withKey(send: Send, intentions: Intentions): Send {
  async function sendAsAttempt(outgoing: Outgoing): Promise<Outcome> {
    const write = describeWrite(outgoing);
    const payload = await untilAborted(digestPayload(outgoing), outgoing.signal);
    const attempt = intentions.begin({ ...write, payload }, outgoing.signal);
    let outcome: Outcome | undefined;
    try {
      const sent = await send(addKey(outgoing, attempt.key));
      outcome = attempt.isRepeat ? explainRepeat(sent) : sent;
      if (!outcome.error) {
        reopenIfBodyBreaksOff(outcome.response, attempt);
      }
      return outcome;
    } finally {
      attempt.end(outcome);
    }
  }

  return (outgoing) => {
    if (isRead(outgoing)) {
      return send(outgoing);
    }
    const needsKey = takesKey(outgoing.method) && !outgoing.headers.get(KEY_HEADER);
    if (needsKey && outgoing.isReplayable) {
      return sendAsAttempt(outgoing);
    }

    intentions.noteWrite(describeWrite(outgoing));
    if (needsKey) {
      // A stream cannot be recognised when it comes again.
      return send({ ...addKey(outgoing, newKey()), hasSingleUseKey: true });
    }
    return send(outgoing);
  };
}

/** The reader then sees a failure, and may well try again. */
function reopenIfBodyBreaksOff(response: Response, attempt: Attempt): void {
  catchBodyFailure(response, (thrown) => {
    if (BROKE_OFF.has(parseError(thrown).kind)) {
      attempt.reopen();
    }
    throw thrown;
  });
}

function addKey(outgoing: Outgoing, key: string): Outgoing {
  return withHeaders(outgoing, new Headers({ [KEY_HEADER]: key }));
}
