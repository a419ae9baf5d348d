import { pathOf } from '../../../../components/toast/page/composed-tree';
import { watchDialogs } from '../../../../components/toast/page/watch-dialogs';
import type { Presses } from './watch-presses';
import { isNamed, type Hook, type Write } from './write';

export type ContextGuard = ReturnType<typeof createContextGuard>;

/**
 * A toast with no title does not say what its retry would do. The reader can tell only while the
 * component and the dialog that sent the write are there. `onLost` hears when they are not.
 */
export function createContextGuard(presses: Presses, onLost: (write: Write) => void) {
  /** An observer that no component has ever subscribed to cannot unmount. */
  const mountedHooks = new WeakSet<Hook>();
  const dialogWatches = new Map<Write, () => void>();

  function noteHook(hook: Hook) {
    if (hook.hasListeners()) {
      mountedHooks.add(hook);
    }
  }

  function hasHookLeft({ hook }: Write) {
    if (!hook) {
      return false;
    }
    const hasUnmounted = mountedHooks.has(hook) && !hook.hasListeners();
    const wasReset = hook.getCurrentResult().isIdle;
    return hasUnmounted || wasReset;
  }

  function hasDialogClosed(write: Write) {
    const dialog = write.origin?.dialog;
    if (!dialog || !dialogWatches.has(write) || isOpen(dialog)) {
      return false;
    }
    // The retry must not vanish under the very press that reaches for it.
    if (presses.wasOnToastOutside(dialog)) {
      release(write);
      return false;
    }
    return true;
  }

  function check(write: Write) {
    if (isNamed(write)) {
      return;
    }
    if (hasHookLeft(write) || hasDialogClosed(write)) {
      onLost(write);
    }
  }

  /** A dialog has to be watched, since it may be open again for another item at the next check. */
  function watch(write: Write) {
    const dialog = write.origin?.dialog;
    if (dialog && !write.hasLostRetry) {
      dialogWatches.set(
        write,
        watchDialogs(dialog, () => check(write)),
      );
    }
  }

  function release(write: Write) {
    dialogWatches.get(write)?.();
    dialogWatches.delete(write);
  }

  const stop = () => [...dialogWatches.keys()].forEach(release);
  return { noteHook, watch, check, release, stop };
}

/** A dialog that another has made inert is still open. */
function isOpen(dialog: Element): boolean {
  if (!dialog.isConnected || dialog.matches('dialog:not([open]),[data-state=closed]')) {
    return false;
  }
  if (getComputedStyle(dialog).visibility === 'hidden') {
    return false;
  }
  return pathOf(dialog).every((element) => getComputedStyle(element).display !== 'none');
}
