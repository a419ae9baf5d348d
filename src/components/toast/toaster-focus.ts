import { attempt } from '../../core/guards';
import { closeToast } from './store';
import { toastState } from './toast-state';

const MODIFIERS = ['alt', 'control', 'meta', 'shift'];

/** Where focus was before it entered the toaster. */
let origin: HTMLElement | undefined;

export const hasFocus = (stack: Element): boolean => stack.contains(document.activeElement);

/** Hands focus back to where it came from. If that is gone, a toast is the next best place. */
export function returnFocus(stack: Element): void {
  (document.activeElement as HTMLElement | null)?.blur();
  origin?.focus({ preventScroll: true });
  if (origin && document.activeElement === document.body) firstToast(stack)?.focus();
}

/** Takes focus to the toasts and back on the hotkey, and dismisses the focused one on Escape. */
export function watchKeys(stack: Element, hotkey: string): () => void {
  function rememberOrigin(event: FocusEvent) {
    if (stack.contains(event.target as Node)) return;
    const isEntering = stack.contains(event.relatedTarget as Node);
    origin = isEntering ? (event.composedPath()[0] as HTMLElement) : undefined;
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
    else firstToast(stack)?.focus();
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
  stack.toggleAttribute('data-flipped', false);
  const focused = attempt(() => document.querySelector(':focus-visible'))?.getBoundingClientRect();
  if (!focused) return;

  const x = focused.x + focused.width / 2;
  const y = focused.y + focused.height / 2;
  const covers = (part: Element) => {
    const { top, right, bottom, left, height } = part.getBoundingClientRect();
    return focused.height < height && x > left && x < right && y > top && y < bottom;
  };
  stack.toggleAttribute('data-flipped', [...stack.children].some(covers));
}

const firstToast = (stack: Element) => stack.querySelector<HTMLElement>('.ree-toast:not([inert])');

function isHotkey(event: KeyboardEvent, hotkey: string) {
  const keys = hotkey.toLowerCase().split('+');
  const held = [event.altKey, event.ctrlKey, event.metaKey, event.shiftKey];
  return (
    MODIFIERS.every((name, index) => keys.includes(name) === held[index]) &&
    // On a Mac, Alt changes a letter's `key`. Autofill sends events that have none.
    [event.key, event.code?.replace('Key', '')].some((key) => key?.toLowerCase() === keys.at(-1))
  );
}
