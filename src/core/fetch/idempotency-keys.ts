import type { ApiError } from '../error/api-error';
import { fingerprintOf, senderOf } from './fingerprint';
import { KEY_HEADER, setHeader, type Outgoing } from './outgoing';

const MAX_KEYS = 200;
// Well inside the day for which servers commonly keep a key.
const MAX_AGE_MS = 12 * 3_600_000;

interface KeyedWrite {
  key: string;
  fingerprint: string;
  /** Its sender, and what each refresh has made of that sender's credentials. */
  senders: string[];
  expiresAt: number;
  isInFlight?: boolean;
}

/** Ends a request. Its key is kept if the same write may be sent again. */
type Release = (error?: ApiError) => void;

// Not `randomUUID`, which plain http lacks. A version 4 UUID all the same, as some servers insist.
function newKey(): string {
  return 'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replace(/x/g, () =>
    (crypto.getRandomValues(new Uint8Array(1))[0]! % 16).toString(16),
  );
}

/** Remembers the key of each write that is in flight or may yet be repeated. */
export function createKeyStore() {
  let writes: KeyedWrite[] = [];

  async function addKey(outgoing: Outgoing): Promise<Release | void> {
    if (outgoing.idempotencyKey || !/^(POST|PATCH)$/.test(outgoing.method)) return;
    // A stream cannot be recognised when it comes again, so its key makes no retry safe.
    if (!outgoing.isReplayable) return setHeader(outgoing, KEY_HEADER, newKey());

    const fingerprint = await fingerprintOf(outgoing);
    const sender = senderOf(outgoing.headers);
    writes = writes.filter(({ expiresAt }) => expiresAt > Date.now());
    const earlier = writes.find(
      (write) =>
        !write.isInFlight && write.fingerprint === fingerprint && write.senders.includes(sender),
    );
    const write = earlier ?? {
      key: newKey(),
      fingerprint,
      senders: [sender],
      expiresAt: Date.now() + MAX_AGE_MS,
    };
    write.isInFlight = true;
    if (!earlier) writes.push(write);
    setHeader(outgoing, KEY_HEADER, (outgoing.idempotencyKey = write.key));

    return (error) => {
      write.isInFlight = false;
      // A 401 comes before the server looks at the key, so it says nothing of an earlier attempt.
      const keepsKey = error && (isInDoubt(error) || (earlier && error.status === 401));
      writes = writes.filter((other) => other !== write);
      if (keepsKey) writes = [...writes, write].slice(-MAX_KEYS);
    };
  }

  /** After a refresh, the new credentials stand for the same user as the old. */
  function renewSender(before: string, after: string) {
    for (const { senders } of writes) {
      if (senders.includes(before) && !senders.includes(after)) senders.push(after);
    }
  }

  return { addKey, renewSender };
}

/** Whether the outcome is open, so that the same write may come again. No response counts as a 500. */
const isInDoubt = ({ retryable, status = 500 }: ApiError) => retryable || status >= 500;
