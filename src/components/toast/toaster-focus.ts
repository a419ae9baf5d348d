import { attempt } from '../../core/guards';
import { isFocusLost } from '../focus/is-focus-lost';
import { partsOf } from './parts-of';
import { closeToast } from './store';
import { toastState } from './toast-state';

const MODIFIERS = ['alt', 'ctrl', 'meta', 'shift'] as const;

/** Where focus was before it entered the toaster. */
let cameFrom: HTMLElement | undefined;

export const hasFocus = (stack: Element): boolean => stack.contains(document.activeElement);

/** Hands focus back to where it came from. If that is gone, a toast is the next best place. */
export function returnFocus(stack: Element): void {
  (document.activeElement as HTMLElement | null)?.blur();
  cameFrom?.focus({ preventScroll: true });
  if (cameFrom && isFocusLost()) partsOf(stack)[0]?.focus();
}

/** Takes focus to the toasts and back on the hotkey, and dismisses the focused one on Escape. */
export function watchKeys(stack: Element, hotkey: string): () => void {
  function rememberOrigin(event: FocusEvent) {
    if (stack.contains(event.target as Node)) return;
    const isEntering = stack.contains(event.relatedTarget as Node);
    cameFrom = isEntering ? (event.composedPath()[0] as HTMLElement) : undefined;
  }

  function onKeyDown(event: KeyboardEvent) {
    const isInside = hasFocus(stack);
    const isEscape = isInside && event.key === 'Escape';
    if (!isEscape && !isHotkey(event, hotkey)) return;
    // Or else the modal around the toaster would close as well.
    event.preventDefault();
    event.stopImmediatePropagation();

    const { focused } = toastState();
    if (isInside) returnFocus(stack);
    else partsOf(stack)[0]?.focus();
    if (isEscape && focused) closeToast(focused);
  }

  // Capturing on the window comes before any modal's own listener.
  addEventListener('focusout', rememberOrigin, true);
  addEventListener('keydown', onKeyDown, true);
  return () => {
    removeEventListener('focusout', rememberOrigin, true);
    removeEventListener('keydown', onKeyDown, true);
  };
}

/** Sends the toasts to the opposite edge while they would cover what the keyboard is on. */
export function uncoverFocus(stack: Element): void {
  if (toastState().hovered?.count || hasFocus(stack)) return;
  stack.classList.remove('ree-flipped');
  const focused = attempt(() => document.querySelector(':focus-visible'))?.getBoundingClientRect();
  if (!focused) return;

  const x = focused.x + focused.width / 2;
  const y = focused.y + focused.height / 2;
  const covers = (part: Element) => {
    const { top, right, bottom, left, height } = part.getBoundingClientRect();
    return focused.height < height && x > left && x < right && y > top && y < bottom;
  };
  stack.classList.toggle('ree-flipped', partsOf(stack).some(covers));
}

function isHotkey(event: KeyboardEvent, hotkey: string) {
  const [key, ...modifiers] = hotkey.toLowerCase().replace('control', 'ctrl').split('+').reverse();
  return (
    modifiers.sort().join() === MODIFIERS.filter((name) => event[`${name}Key`]).join() &&
    // On a Mac, Alt changes a letter's `key`. Autofill sends events that have none.
    [event.key, event.code?.replace('Key', '')].some((name) => name?.toLowerCase() === key)
  );
}
