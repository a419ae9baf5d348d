import type { ApiError } from '../../../core/error/api-error';
import { isObject } from '../../../core/guards';
import type { ErrorViewAction } from '../../../view/types';
import type { ErrorToastView } from '../use-toast-view';

// A toaster closes a toast over some time: it plays an animation, then drops whatever has that id
// and may call `onDismiss` for it. So a toast that must outlive this is shown again afterwards.
const CLOSING_MS = 500;
/** From this far into the closing, a toast that is shown would only be dropped. */
const DROPPING_MS = 150;
const MAX_ATTEMPTS = 3;

interface Handlers {
  show: (toast: ErrorToastView) => unknown;
  dismiss: (id: string) => unknown;
}

interface Entry {
  view: ErrorToastView;
  /** Whether the app's toaster has been given this view. */
  isShown: boolean;
  failedAttempts: number;
}

interface Closing {
  since: number;
  /** The failure whose action was pressed, if that is what closes the toast. */
  pressed: ApiError | undefined;
  timer: ReturnType<typeof setTimeout>;
}

export type AppToaster = ReturnType<typeof createAppToaster>;

/** Keeps an app's toaster in step with the kit's toasts, whatever it does or throws. */
export function createAppToaster(handlers: { readonly current: Handlers }) {
  const entries = new Map<string, Entry>();
  const closings = new Map<string, Closing>();

  function show(view: ErrorToastView) {
    let entry = entries.get(view.id);
    if (entry?.view !== view) {
      entry = { view, isShown: false, failedAttempts: 0 };
      entries.set(view.id, entry);
    }
    const closing = closings.get(view.id);
    const wouldBeDropped = closing !== undefined && Date.now() - closing.since > DROPPING_MS;
    if (!entry.isShown && !wouldBeDropped) {
      deliver(entry);
    }
  }

  function deliver(entry: Entry) {
    if (entry.failedAttempts >= MAX_ATTEMPTS) {
      return;
    }
    const { view } = entry;
    entry.isShown = true;
    tryHandler(
      () => handlers.current.show(guardView(view)),
      (thrown) => {
        console.error('ErrorToastAdapter: `show` threw.', thrown, 'It was to show:', view.error);
        entry.isShown = false;
        entry.failedAttempts += 1;
        if (entries.get(view.id) === entry) {
          showAgainLater(view.id, view.error);
        }
      },
    );
  }

  function showAgainLater(id: string, pressed?: ApiError) {
    clearTimeout(closings.get(id)?.timer);
    const timer = setTimeout(() => {
      closings.delete(id);
      const entry = entries.get(id);
      if (entry) {
        deliver(entry);
      }
    }, CLOSING_MS);
    closings.set(id, { since: Date.now(), pressed, timer });
  }

  /** The view, with callbacks that tell the reader's dismissal from the toaster's own. */
  function guardView(view: ErrorToastView): ErrorToastView {
    const actions = view.actions.map((action) => guardAction(action, view));

    function onDismiss() {
      const closing = closings.get(view.id);
      const isEcho = closing !== undefined && (closing.pressed ?? view.error) === view.error;
      if (!isEcho) {
        view.onDismiss();
      }
    }
    return { ...view, actions, action: actions[0], onDismiss };
  }

  function guardAction(action: ErrorViewAction, { id, error }: ErrorToastView): ErrorViewAction {
    // Only these two have an outcome for the toast to wait for.
    if (action.type !== 'retry' && action.type !== 'refetch') {
      return action;
    }
    function run(event?: unknown) {
      // This keeps sonner from closing the toast, which can then show progress and the outcome.
      if (isObject(event) && typeof event.preventDefault === 'function') {
        (event as Pick<Event, 'preventDefault'>).preventDefault();
      }
      if (entries.has(id)) {
        showAgainLater(id, error);
        action.run();
      }
    }
    return { ...action, run };
  }

  function dismiss(id: string) {
    entries.delete(id);
    // The app may use the id again at once.
    showAgainLater(id);
    tryHandler(
      () => handlers.current.dismiss(id),
      (thrown) => console.error('ErrorToastAdapter: `dismiss` threw.', thrown),
    );
  }

  function keepOnly(ids: readonly string[]) {
    const gone = [...entries.keys()].filter((id) => !ids.includes(id));
    gone.forEach(dismiss);
  }

  function stop() {
    keepOnly([]);
    closings.forEach(({ timer }) => clearTimeout(timer));
    closings.clear();
  }

  return { show, keepOnly, stop };
}

function tryHandler(handler: () => unknown, onThrow: (thrown: unknown) => void) {
  try {
    Promise.resolve(handler()).catch(onThrow);
  } catch (thrown) {
    onThrow(thrown);
  }
}
