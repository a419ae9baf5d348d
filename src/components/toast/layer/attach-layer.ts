import { isShadowRoot, pathOf } from '../page/composed-tree';

/** The layer's class, and the name of its slot. */
export const LAYER = 'ree-layer';

/** The tree whose style sheets the toaster needs. */
export type Home = Document | ShadowRoot;

export interface Attachment {
  /** The layer, or the element that carries it. */
  outermost: Element;
  /** Removes what was added to the page for the layer's sake. */
  cleanUp: () => void;
}

/** The shadow root that the toaster is rendered in, unless only the document has the kit's CSS. */
export function findHome(anchor: Element): Home {
  const { ownerDocument } = anchor;
  const root = anchor.getRootNode();
  if (!isShadowRoot(root)) {
    return ownerDocument;
  }
  return hasKitStyles(root) || !hasKitStyles(ownerDocument.body) ? root : ownerDocument;
}

function hasKitStyles(parent: Element | ShadowRoot): boolean {
  const probe = parent.appendChild(parent.ownerDocument.createElement('div'));
  probe.className = LAYER;
  const isStyled = getComputedStyle(probe).position === 'fixed';
  probe.remove();
  return isStyled;
}

/** Renders the layer inside `host`, or else at home, in either case with the styles of its home. */
export function attachLayer(layer: HTMLElement, home: Home, host?: Element): Attachment {
  if (!host) {
    const parent = isShadowRoot(home) ? home : home.body;
    return slotInto(parent, layer, home);
  }
  // A custom element shows its children only where it has a slot for them.
  const parent = host.shadowRoot ?? host;
  if (!isShadowRoot(home) || pathOf(host).some((element) => home.contains(element))) {
    return slotInto(parent, layer, home);
  }

  const carrier = createCarrier(home);
  layer.slot = '';
  carrier.shadowRoot?.append(layer);
  const { cleanUp } = slotInto(parent, carrier, home.ownerDocument);
  return {
    outermost: carrier,
    cleanUp() {
      cleanUp();
      carrier.remove();
    },
  };
}

/** CSS stops at a shadow root, so the element stays in `tree` and is slotted into any below it. */
function slotInto(target: Element | ShadowRoot, element: Element, tree: Home): Attachment {
  const slots: Element[] = [];
  let parent = target;
  let root = parent.getRootNode();
  while (root !== tree && isShadowRoot(root)) {
    const slot = parent.appendChild(parent.ownerDocument.createElement('slot'));
    slot.name = LAYER;
    slot.slot = slots.length > 0 ? LAYER : '';
    slots.push(slot);
    parent = root.host;
    root = parent.getRootNode();
  }
  element.slot = slots.length > 0 ? LAYER : '';
  parent.append(element);
  return { outermost: element, cleanUp: () => slots.forEach((slot) => slot.remove()) };
}

/** An element that takes a shadow root's style sheets along to a modal outside it. */
function createCarrier(home: ShadowRoot): HTMLElement {
  const carrier = home.ownerDocument.createElement('div');
  carrier.style.display = 'contents';
  const root = carrier.attachShadow({ mode: 'open' });
  const sheets = home.querySelectorAll('style,link[rel=stylesheet]');
  root.append(...[...sheets].map((sheet) => sheet.cloneNode(true)));
  root.adoptedStyleSheets = home.adoptedStyleSheets;
  return carrier;
}
