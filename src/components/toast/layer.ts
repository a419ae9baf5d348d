import { attempt } from '../../core/guards';
import { findModal } from './find-modal';
import { hold } from './toast-state';

// Its class, and the name of its slot.
const LAYER = 'ree-layer';
// An observer sees neither into a shadow root nor a modal that CSS alone reveals.
const RECHECK_MS = 250;

/** The element that holds the toaster. It is a popover, so that no ancestor clips or covers it. */
export function createLayer(): HTMLElement {
  const layer = Object.assign(document.createElement('div'), {
    className: LAYER,
    popover: 'manual',
  });
  // Many dialogs close on a click beyond their own box.
  layer.addEventListener('click', (event) => event.stopPropagation());
  return layer;
}

/**
 * Keeps the layer inside the topmost modal, since a modal makes all else inert and closes on a
 * click outside. `onCheck` runs whenever the page may have changed.
 */
export function followModals(layer: HTMLElement, page: Element, onCheck: () => void): () => void {
  let parent: Element | undefined;
  let removeSlots = () => {};
  let frame = 0;

  function check() {
    frame = 0;
    const next = findModal(page) ?? document.body;
    if (next !== parent || !layer.isConnected) {
      removeSlots();
      removeSlots = moveLayer(layer, (parent = next));
    }
    // A modal that opened after the toast has hidden it with the rest of the page.
    for (const part of [layer, ...layer.querySelectorAll('[aria-hidden]:not(svg,[inert])')]) {
      part.removeAttribute('aria-hidden');
      part.removeAttribute('inert');
    }
    onCheck();
  }

  const observer = new MutationObserver((records) => {
    if (records.some(({ target }) => !layer.contains(target)))
      frame ||= requestAnimationFrame(check);
  });
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['open', 'inert', 'aria-hidden'],
  });
  const timer = setInterval(check, RECHECK_MS);
  check();

  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    clearInterval(timer);
    removeSlots();
  };
}

/** Returns a function that removes what the move added to the page. */
export function moveLayer(layer: HTMLElement, parent: Element): () => void {
  // The kit's CSS stops at a shadow root, so the layer stays outside and is slotted in.
  const slots: Element[] = [];
  for (let host; (host = (parent.getRootNode() as ShadowRoot).host); parent = host) {
    const slot = Object.assign(document.createElement('slot'), {
      name: LAYER,
      slot: slots.length ? LAYER : '',
    });
    slots.push(parent.appendChild(slot));
  }
  layer.slot = slots.length ? LAYER : '';
  parent.append(layer);
  // Without the popover API, the layer's z-index has to do.
  attempt(() => layer.showPopover());
  // An element that moves is not told that it lost focus or the pointer.
  hold('hovered');
  hold('focused');
  return () => slots.forEach((slot) => slot.remove());
}
