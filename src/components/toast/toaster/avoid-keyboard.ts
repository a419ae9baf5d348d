import { listen } from '../page/listen';

/** Less than this is a scroll bar or a rounding error. */
const MIN_KEYBOARD_HEIGHT = 40;

/**
 * Tells the CSS how much of the window an on-screen keyboard hides. A keyboard shrinks only the
 * visual viewport, and what is fixed to the bottom of the window stays behind it.
 */
export function avoidKeyboard(layer: HTMLElement): () => void {
  const { defaultView } = layer.ownerDocument;
  const viewport = defaultView?.visualViewport;
  if (!viewport) {
    return () => {};
  }

  const update = () => {
    const windowHeight = defaultView.innerHeight;
    // Zooming alone shrinks it too, and then the reader must be able to pan away from the toast.
    const hasKeyboard = windowHeight - viewport.height * viewport.scale > MIN_KEYBOARD_HEIGHT;
    const above = hasKeyboard ? viewport.offsetTop : 0;
    const below = hasKeyboard ? windowHeight - viewport.offsetTop - viewport.height : 0;
    layer.style.setProperty('--_ree-hidden-above', `${above}px`);
    layer.style.setProperty('--_ree-hidden-below', `${below}px`);
  };

  update();
  return listen(viewport, { resize: update, scroll: update });
}
