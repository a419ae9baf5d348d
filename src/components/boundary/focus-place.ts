import { isFocusLost } from '../focus/is-focus-lost';
import { ancestorsOf, lendFocus } from '../focus/lend-focus';

/**
 * Where focus was when a boundary was reset. React builds the fallback anew for a second failure,
 * and an app's fallback has no element of ours, so the button is found again by its position.
 */
export interface FocusPlace {
  element: Element;
  /** Nearest first. */
  ancestors: HTMLElement[];
  /** For each ancestor, which of its children leads to the element. */
  positions: number[];
}

export function noteFocusPlace(): FocusPlace | undefined {
  const element = focusedIn(document);
  if (!element) {
    return undefined;
  }
  const ancestors = ancestorsOf(element);
  const positions = ancestors.map((ancestor, level) =>
    [...ancestor.children].indexOf(ancestors[level - 1] ?? element),
  );
  return { element, ancestors, positions };
}

/** Once the fallback has gone with the focus, keeps the reader where it stood. */
export function focusAround({ element, ancestors }: FocusPlace): void {
  if (!element.isConnected && isFocusLost(element)) {
    lendFocus(ancestors);
  }
}

/** Hands back the button of a retry that failed again, unless the reader has moved on. */
export function focusSamePlace(place: FocusPlace, kitAlert: Element | null): void {
  if (place.element.isConnected) {
    return;
  }
  const button = kitAlert?.querySelector<HTMLElement>('button, summary') ?? findSuccessor(place);
  if (!button) {
    return;
  }
  const isParkedAround = focusedIn(button.ownerDocument)?.contains(button);
  if (isFocusLost(button) || isParkedAround) {
    button.focus();
  }
}

function findSuccessor({ element, ancestors, positions }: FocusPlace): HTMLElement | undefined {
  const level = ancestors.findIndex(({ isConnected }) => isConnected);
  let found: Element | undefined = ancestors[level];
  for (const position of positions.slice(0, level + 1).reverse()) {
    found = found?.children[position];
  }
  // Another failure may bring another layout. Class names say nothing: many mark the focus.
  return found?.tagName === element.tagName ? (found as HTMLElement) : undefined;
}

/** The focused element itself, even within a shadow root or a frame of the same origin. */
function focusedIn({ activeElement }: DocumentOrShadowRoot): Element | undefined {
  if (!activeElement || activeElement === activeElement.ownerDocument.body) {
    return undefined;
  }
  const inner = activeElement.shadowRoot ?? (activeElement as HTMLIFrameElement).contentDocument;
  return (inner ? focusedIn(inner) : undefined) ?? activeElement;
}
