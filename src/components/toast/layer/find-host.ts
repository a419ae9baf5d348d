import { attempt } from '../../../core/guards';
import { findInnermost, pathOf } from '../page/composed-tree';

const HIDDEN = '[aria-hidden=true],[inert]';
const SHOWS_NO_CHILDREN = 'html,video,iframe,canvas,img,embed,object,svg';

/**
 * The element that the toaster must be inside to be usable, if any: a modal, what is in full
 * screen, or a popover that a click outside would close. `anchor` is an element of the page.
 */
export function findHost(anchor: Element): Element | undefined {
  const { ownerDocument } = anchor;
  const confining = findConfining(ownerDocument);
  const scopes = confining ? [confining] : [ownerDocument, anchor.getRootNode() as ParentNode];
  const modal = findAriaModal(scopes) ?? confining ?? findModalOverHiddenPage(anchor, scopes);
  return findAutoPopover(modal ? [modal] : scopes) ?? modal;
}

/** The native modal or the element in full screen, outside which the browser makes all inert. */
function findConfining(document: Document): Element | undefined {
  const modal = findNativeModal(document);
  const fullScreen = findInnermost(document, (root) => root.fullscreenElement);
  if (!fullScreen || fullScreen.matches(SHOWS_NO_CHILDREN)) {
    return modal;
  }
  const isModalOnTop = modal !== undefined && !pathOf(fullScreen).includes(modal);
  return isModalOnTop ? modal : fullScreen;
}

function findNativeModal(document: Document): Element | undefined {
  // The DOM does not tell which native dialog is on top, but only that one can be hit.
  const middle = document.documentElement.clientWidth / 2;
  const hit = findInnermost(document, (root) => root.elementFromPoint?.(middle, 0));
  return (
    pathOf(hit).find(isNativeModal) ?? findOpen([document], 'dialog').filter(isNativeModal).at(-1)
  );
}

function findAriaModal(scopes: ParentNode[]): Element | undefined {
  return findOpen(scopes, '[aria-modal=true]').at(-1);
}

/**
 * Radix, Base UI and React Aria hide the page instead of saying `aria-modal`. They hide lower modals
 * too, so a later dialog is only a popover, such as a date picker.
 */
function findModalOverHiddenPage(anchor: Element, scopes: ParentNode[]): Element | undefined {
  const isPageHidden = pathOf(anchor).some((element) => element.matches(HIDDEN));
  return isPageHidden ? findOpen(scopes, '[role=dialog],[role=alertdialog]')[0] : undefined;
}

function findAutoPopover(scopes: ParentNode[]): Element | undefined {
  const popovers = findOpen(scopes, '[popover=""],[popover=auto]');
  return popovers.filter((popover) => matchesIfSupported(popover, ':popover-open')).at(-1);
}

function findOpen(scopes: ParentNode[], selector: string): Element[] {
  return [...new Set(scopes)]
    .flatMap((scope) => [...scope.querySelectorAll(selector)])
    .filter(isOpen);
}

function isOpen(dialog: Element): boolean {
  if (dialog.checkVisibility?.({ visibilityProperty: true }) === false) {
    return false;
  }
  // A dialog that holds a live region is hidden piece by piece, rather than as a whole.
  const piece = dialog.querySelector('h2,button') ?? dialog;
  return !piece.closest(HIDDEN);
}

function isNativeModal(element: Element): boolean {
  return matchesIfSupported(element, 'dialog:modal');
}

// Older browsers, and older jsdom, throw on a selector that they do not know.
function matchesIfSupported(element: Element, selector: string): boolean {
  return attempt(() => element.matches(selector)) ?? false;
}
