import { attempt } from '../../../core/guards';
import { listen } from '../page/listen';
import { watchDialogs } from '../page/watch-dialogs';
import { setHeldToast } from '../store/toast-state';
import { attachLayer, findHome, LAYER, type Attachment, type Home } from './attach-layer';
import { findHost } from './find-host';

/** The element that holds the toaster. It is a popover, so that no ancestor clips or covers it. */
export function createLayer(document: Document): HTMLElement {
  const layer = document.createElement('div');
  layer.className = LAYER;
  layer.popover = 'manual';
  // Many dialogs close on a click beyond their own box.
  layer.addEventListener('click', (event) => event.stopPropagation());
  return layer;
}

/** Puts the layer where it watches nothing and stays out of the app's modals. */
export function parkLayer(layer: HTMLElement, anchor: Element): () => void {
  return moveLayer(layer, findHome(anchor)).cleanUp;
}

/**
 * Keeps the layer on top, and inside the topmost modal, since a modal makes all else inert and
 * closes on a click outside. `onCheck` runs whenever the page may have changed.
 */
export function keepLayerOnTop(
  layer: HTMLElement,
  anchor: Element,
  onCheck: () => void,
): () => void {
  const home = findHome(anchor);
  let host = findHost(anchor);
  let attachment = moveLayer(layer, home, host);
  let frame: number | undefined;

  function check() {
    cancelAnimationFrame(frame ?? 0);
    frame = undefined;
    const nextHost = findHost(anchor);
    if (nextHost !== host || !layer.isConnected) {
      host = nextHost;
      attachment.cleanUp();
      attachment = moveLayer(layer, home, host);
    }
    reveal(layer, attachment);
    onCheck();
  }

  function onTopLayerChange(event: Event) {
    const target = event.target as Element;
    if (layer.contains(target) || target.localName === 'details') {
      return;
    }
    check();
    // The top layer is in the order of arrival.
    attempt(() => layer.hidePopover());
    attempt(() => layer.showPopover());
  }

  const stopWatching = watchDialogs(anchor, (changes) => {
    if (!changes) {
      check();
    } else if (changes.some(({ target }) => !layer.contains(target))) {
      frame ??= requestAnimationFrame(check);
    }
  });
  const roots = new Set([anchor.ownerDocument, anchor.getRootNode()]);
  const stops = [...roots].map((root) =>
    listen(root, { toggle: onTopLayerChange, fullscreenchange: onTopLayerChange }),
  );
  reveal(layer, attachment);

  return () => {
    stopWatching();
    stops.forEach((stop) => stop());
    cancelAnimationFrame(frame ?? 0);
    attachment.cleanUp();
  };
}

function moveLayer(layer: HTMLElement, home: Home, host?: Element): Attachment {
  const attachment = attachLayer(layer, home, host);
  // Without the popover API, the layer's z-index has to do.
  attempt(() => layer.showPopover());
  // An element that moves is not told that it lost focus or the pointer.
  setHeldToast('hovered', undefined);
  setHeldToast('focused', undefined);
  return attachment;
}

/** A modal that opened after the toast has hidden it with the rest of the page. */
function reveal(layer: HTMLElement, { outermost }: Attachment) {
  const hiddenParts = layer.querySelectorAll('[aria-hidden]:not(svg,[inert])');
  for (const part of [outermost, layer, ...hiddenParts]) {
    part.removeAttribute('aria-hidden');
    part.removeAttribute('inert');
  }
}
