import { findLabel } from './find-label';

/** Brings a field into sight and focuses it. Returns false where it is absent or still hidden. */
export function focusField(inputs: HTMLElement[]): boolean {
  const enabled = inputs.filter((input) => !input.matches(':disabled'));
  const checked = enabled.find((input) => input.matches('[type=radio]:checked'));
  const input = checked ?? enabled[0] ?? inputs[0];
  if (!input) {
    return false;
  }
  unfold(input);
  // Focus alone could leave the label above the edge of the screen. jsdom cannot scroll.
  findLabel(inputs)?.scrollIntoView?.({ block: 'center' });
  input.focus();
  return (input.getRootNode() as Partial<Document>).activeElement === input;
}

/** Opens all that hides an element, as a browser does for a match of "find in page". */
function unfold(element: Element) {
  if (element.getAttribute('hidden') === 'until-found') {
    // The app's accordion learns from this event that it is open.
    element.dispatchEvent(new Event('beforematch', { bubbles: true }));
    element.removeAttribute('hidden');
  }
  const parent = parentOnScreen(element);
  if (!parent) {
    return;
  }
  if (parent.localName === 'details' && element.localName !== 'summary') {
    parent.setAttribute('open', '');
  }
  unfold(parent);
}

function parentOnScreen(element: Element): Element | null | undefined {
  const root = element.parentNode as Partial<ShadowRoot> | null;
  const frame = element.ownerDocument.defaultView?.frameElement;
  return element.assignedSlot ?? element.parentElement ?? root?.host ?? frame;
}
