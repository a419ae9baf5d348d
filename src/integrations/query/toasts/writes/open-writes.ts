import type { FailureToasts } from '../failure-toasts';
import { consequenceOf, isRepeat, isRevision } from './compare-writes';
import { createContextGuard } from './guard-context';
import type { Presses } from './watch-presses';
import type { Hook, Write } from './write';

/** The writes that are running or have failed, and whether each may still be sent again. */
export function createOpenWrites(toasts: FailureToasts, presses: Presses) {
  /** Oldest first. */
  const writes = new Set<Write>();
  /** The write that each hook last let go of, as it does just before it sends the next. */
  const predecessors = new WeakMap<Hook, Write>();
  const context = createContextGuard(presses, loseRetry);

  function open(write: Write) {
    const predecessor = write.hook && predecessors.get(write.hook);
    for (const earlier of writes) {
      const consequence = consequenceOf(earlier, write, {
        isToasted: toasts.isToasted(earlier),
        isPredecessor: earlier === predecessor,
      });
      if (consequence === 'dismiss') {
        close(earlier);
      } else if (consequence === 'loseRetry') {
        loseRetry(earlier);
      }
    }
    writes.add(write);
    context.watch(write);
  }

  function close(write: Write) {
    write.isSettled = true;
    writes.delete(write);
    context.release(write);
    toasts.withdraw(write);
  }

  function loseRetry(write: Write) {
    write.hasLostRetry = true;
    context.release(write);
    toasts.reviewRetry(write);
  }

  function canRetry(write: Write) {
    if (!write.hasLostRetry) {
      context.check(write);
    }
    return !write.hasLostRetry && write.mutation.state.status === 'error';
  }

  /** No retry may repeat a write that is done, or undo it with older variables. */
  function markWritten(write: Write) {
    write.hasLostRetry = true;
    for (const other of writes) {
      const isOlder = other.mutation.mutationId < write.mutation.mutationId;
      const isOvertaken = isOlder && isRevision(other, write);
      if (isOvertaken || isRepeat(other, write)) {
        loseRetry(other);
      }
    }
  }

  /** The hook has unmounted, was reset, or is about to send another write. */
  function detach(write: Write, hook: Hook) {
    predecessors.set(hook, write);
    // By then StrictMode has subscribed again.
    queueMicrotask(() => {
      [...writes].filter((other) => other.hook === hook).forEach(context.check);
    });
  }

  function closeAll() {
    for (const write of writes) {
      write.hasLostRetry = true;
      close(write);
    }
  }

  return {
    has: (write: Write) => writes.has(write),
    noteHook: context.noteHook,
    open,
    close,
    closeAll,
    loseRetry,
    canRetry,
    markWritten,
    detach,
    stop: context.stop,
  };
}
