// No `instanceof` here: a node of another document has other classes.

export function isElement(target: EventTarget): target is Element {
  return 'matches' in target;
}

export function isShadowRoot(node: Node): node is ShadowRoot {
  return node.nodeType === node.DOCUMENT_FRAGMENT_NODE && 'host' in node;
}

/** An element and those around it as they are rendered: through slots, and out of shadow roots. */
export function pathOf(element: Element | null | undefined): Element[] {
  if (!element) {
    return [];
  }
  const root = element.getRootNode();
  const host = isShadowRoot(root) ? root.host : undefined;
  return [element, ...pathOf(element.assignedSlot ?? element.parentElement ?? host)];
}

/** Asks a document for an element, and then each open shadow root that the answer hosts. */
export function findInnermost(
  root: DocumentOrShadowRoot,
  find: (root: DocumentOrShadowRoot) => Element | null | undefined,
): Element | undefined {
  const found = find(root) ?? undefined;
  if (!found?.shadowRoot || found.shadowRoot === root) {
    return found;
  }
  return findInnermost(found.shadowRoot, find) ?? found;
}

export function findFocused(document: Document): Element | undefined {
  return findInnermost(document, (root) => root.activeElement);
}
