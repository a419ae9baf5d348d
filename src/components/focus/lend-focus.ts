/** An element's ancestors, nearest first. */
export function ancestorsOf({ parentElement }: Element): HTMLElement[] {
  return parentElement ? [parentElement, ...ancestorsOf(parentElement)] : [];
}

/** Focuses the nearest container that is left, and leaves it as it was once focus moves on. */
export function lendFocus(ancestors: readonly HTMLElement[]): void {
  const container = ancestors.find(({ isConnected }) => isConnected);
  // Focusing the body would make Tab start again from the top of the page.
  if (!container || container === container.ownerDocument.body) {
    return;
  }
  if (!container.hasAttribute('tabindex')) {
    container.tabIndex = -1;
    container.addEventListener('blur', () => container.removeAttribute('tabindex'), { once: true });
  }
  container.focus({ preventScroll: true });
}
