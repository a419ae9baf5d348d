import { attempt } from '../../core/guards';

const HIDDEN = '[aria-hidden=true],[inert]';

/** The modal that the reader is confined to. `page` is an element of the page behind it. */
export function findModal(page: Element): Element | undefined {
  // The DOM does not tell which native dialog is on top, but only that one can be hit.
  const native =
    nativeModalAround(elementOnTop(document)) ??
    findOpen(document, 'dialog').filter(isNativeModal).pop();

  return (
    findOpen(native ?? document, '[aria-modal=true]').pop() ??
    native ??
    // Radix, Base UI and React Aria hide the page instead of saying `aria-modal`. They hide lower
    // modals too, so a later dialog is only a popover, such as a date picker.
    (page.closest(HIDDEN) ? findOpen(document, '[role=dialog],[role=alertdialog]')[0] : undefined)
  );
}

function findOpen(scope: ParentNode, selector: string): Element[] {
  return [...scope.querySelectorAll(selector)].filter(
    (dialog) =>
      dialog.checkVisibility?.({ visibilityProperty: true }) !== false &&
      // A dialog that holds a live region is hidden piece by piece, rather than as a whole.
      !(dialog.querySelector('h2,button') ?? dialog).closest(HIDDEN),
  );
}

function elementOnTop(root: DocumentOrShadowRoot, host?: Element): Element | null {
  const hit = root.elementFromPoint?.(innerWidth / 2, 0);
  return hit?.shadowRoot && hit !== host ? elementOnTop(hit.shadowRoot, hit) : hit;
}

function nativeModalAround(node: Node | null): Element | undefined {
  if (!node) return;
  const parent = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host;
  return isNativeModal(node) ? node : nativeModalAround(parent);
}

// Older browsers, and older jsdom, throw on `:modal`.
function isNativeModal(node: Node): node is Element {
  return !!attempt(() => (node as Element).matches?.('dialog:modal'));
}
