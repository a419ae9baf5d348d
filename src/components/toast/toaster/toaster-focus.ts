import { containsFocus, isFocusLost } from '../../focus/is-focus-lost';
import { findFocused } from '../page/composed-tree';
import { listen } from '../page/listen';
import { toastState } from '../store/toast-state';
import { removeToast } from '../store/toasts';
import { isHotkey } from './is-hotkey';
import { partsOf } from './parts-of';

/** Where focus was before it entered each stack. */
const origins = /* @__PURE__ */ new WeakMap<Element, HTMLElement>();

/** Hands focus back to where it came from. If that is gone, a toast is the next best place. */
export function returnFocus(stack: Element): void {
  const origin = origins.get(stack);
  (findFocused(stack.ownerDocument) as HTMLElement | undefined)?.blur();
  if (!origin) {
    return;
  }
  origin.focus({ preventScroll: true });
  if (isFocusLost(stack)) {
    partsOf(stack)[0]?.focus();
  }
}

/** Takes focus to the toasts and back on the hotkey, and dismisses the focused one on Escape. */
export function watchKeys(stack: Element, hotkey: string): () => void {
  origins.delete(stack);

  function rememberOrigin(event: FocusEvent) {
    const path = event.composedPath();
    if (path.includes(stack)) {
      return;
    }
    if (event.relatedTarget) {
      origins.set(stack, path[0] as HTMLElement);
    } else {
      origins.delete(stack);
    }
  }

  function onKeyDown(event: KeyboardEvent) {
    const isInside = containsFocus(stack);
    const isEscape = isInside && event.key === 'Escape';
    if (!isEscape && !isHotkey(event, hotkey)) {
      return;
    }
    // Or else the modal around the toaster would close as well.
    event.preventDefault();
    event.stopImmediatePropagation();

    const { focused } = toastState();
    if (isInside) {
      returnFocus(stack);
    } else {
      partsOf(stack)[0]?.focus();
    }
    if (isEscape && focused) {
      removeToast(focused);
    }
  }

  const stops = [
    listen(stack.ownerDocument.defaultView, { focusout: rememberOrigin, keydown: onKeyDown }),
    // The window hears nothing of focus that moves within one shadow root.
    listen(stack.getRootNode(), { focusout: rememberOrigin }),
  ];
  return () => stops.forEach((stop) => stop());
}
