import { keyedFailures, type KeyedFailure } from '../../recovery/keyed-failures';
import type { Outcome } from '../send-once';
import { newKey } from './new-key';
import { senderOf, withRenewedHeaders } from './sender';
import { verdictOf } from './verdict';
import { isReplacedBy, isSameWrite, type Write } from './write';

const MAX_WAITING = 200;
// Well inside the day for which servers commonly keep a key.
const MAX_AGE_MS = 12 * 3_600_000;

/**
 * One thing that the reader wants done. A key belongs to one intention, and lasts until the server
 * has given that intention a definite answer.
 */
interface Intention {
  readonly key: string;
  readonly expiresAt: number;
  write: Write;
  /** The attempt that is under way. */
  attempt?: { signal: AbortSignal | undefined };
  /** An earlier attempt may have been applied. */
  isInDoubt?: boolean;
  /** The reader has since asked for something else in its place. */
  isReplaced?: boolean;
  /** How its latest attempt failed. */
  failure?: KeyedFailure;
}

/** One sending of an intention. */
export interface Attempt {
  key: string;
  /** Whether the server may have seen this key before. */
  isRepeat: boolean;
  /** Takes the outcome, or nothing if the attempt was cut short. */
  end: (outcome?: Outcome) => void;
  /** The answer was a success, but broke off before the app had read it. */
  reopen: () => void;
}

export type Intentions = ReturnType<typeof createIntentions>;

/** Remembers the intentions that have had no definite answer, oldest first. */
export function createIntentions() {
  const open = new Set<Intention>();
  let latestWrite: Write | undefined;

  /** Hears of every write, also one that gets no key from here. */
  function noteWrite(write: Write): void {
    latestWrite = write;
    for (const intention of open) {
      if (isReplacedBy(intention.write, write)) {
        intention.isReplaced = true;
      }
    }
  }

  /** Continues the intention that `write` repeats, or else starts one. */
  function begin(write: Write, signal: AbortSignal | undefined): Attempt {
    noteWrite(write);
    forgetStale();
    const intention = [...open].find((earlier) => isRepeatedBy(earlier, write)) ?? start(write);
    // It is taken over from an aborted attempt, whose rejection has yet to arrive.
    if (intention.attempt) {
      intention.isInDoubt = true;
    }
    const attempt = { signal };
    intention.attempt = attempt;
    if (intention.failure) {
      intention.failure.isRetryDue = false;
    }

    return {
      key: intention.key,
      isRepeat: intention.isInDoubt === true,
      end(outcome) {
        if (intention.attempt === attempt) {
          settle(intention, outcome);
        }
      },
      reopen() {
        // A write that came since may have replaced or repeated it.
        if (latestWrite === write) {
          settle(intention, undefined);
        }
      },
    };
  }

  function settle(intention: Intention, outcome: Outcome | undefined): void {
    const verdict = outcome ? verdictOf(outcome) : 'unknown';
    const error = outcome?.error;
    const isInDoubt = intention.isInDoubt === true || verdict === 'unknown';
    open.delete(intention);
    if (verdict === 'answered') {
      return;
    }
    // With nothing in doubt, a refusal is final unless it invites another try.
    if (!isInDoubt && !error?.retryable) {
      return;
    }

    intention.attempt = undefined;
    intention.isInDoubt = isInDoubt;
    open.add(intention);
    forgetOldest();
    intention.failure = { isKeyNew: !intention.failure, isRetryDue: false };
    if (error) {
      keyedFailures().set(error, intention.failure);
    }
  }

  function start(write: Write): Intention {
    const intention = { key: newKey(), expiresAt: Date.now() + MAX_AGE_MS, write };
    open.add(intention);
    return intention;
  }

  function forgetStale(): void {
    for (const intention of open) {
      if (!intention.attempt && isStale(intention)) {
        open.delete(intention);
      }
    }
  }

  function forgetOldest(): void {
    const waiting = [...open].filter(({ attempt }) => !attempt);
    for (const intention of waiting.slice(0, -MAX_WAITING)) {
      open.delete(intention);
    }
  }

  /** After a refresh, the new credentials stand for the same user as the old. */
  function renewSender(oldHeaders: Headers, newHeaders: Headers): void {
    const before = senderOf(oldHeaders);
    const after = senderOf(newHeaders);
    for (const intention of open) {
      const sender = withRenewedHeaders(intention.write.sender, before, after);
      intention.write = { ...intention.write, sender };
    }
  }

  return { noteWrite, begin, renewSender };
}

function isRepeatedBy(intention: Intention, write: Write): boolean {
  // An equal write that is sent while the first is still awaited is a second intention.
  if (isAwaited(intention) || isStale(intention)) {
    return false;
  }
  return isSameWrite(intention.write, write);
}

function isAwaited({ attempt }: Intention): boolean {
  return attempt !== undefined && !attempt.signal?.aborted;
}

function isStale({ expiresAt, isReplaced, failure }: Intention): boolean {
  // An automatic retry is no new wish. With a new key, it would write twice or undo a newer write.
  if (failure?.isRetryDue) {
    return false;
  }
  return isReplaced === true || expiresAt <= Date.now();
}
