/**
 * Whether focus has fallen to the body, as it does when the focused element goes away. `near` is any
 * node of the document in question, which may be a frame's.
 */
export function isFocusLost(near?: Node): boolean {
  const { activeElement, body, defaultView } = near?.ownerDocument ?? document;
  if (activeElement !== null && activeElement !== body) {
    return false;
  }
  // A frame's body is also active while the reader is elsewhere in the page around it.
  const frame = defaultView?.frameElement;
  return !frame || containsFocus(frame);
}

/** Whether an element is focused or holds what is, in whichever document or shadow root. */
export function containsFocus(element: Element): boolean {
  const root = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  return element.contains(root.activeElement ?? null);
}
