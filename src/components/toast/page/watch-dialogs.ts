// An observer sees neither into a shadow root nor a dialog that CSS alone reveals or hides.
const RECHECK_MS = 250;

const OBSERVED: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: ['open', 'hidden', 'inert', 'aria-hidden'],
};

/**
 * Calls back whenever a dialog near `node` may have opened or closed, with the changes that were
 * seen, and at intervals with none.
 */
export function watchDialogs(
  node: Element,
  onChange: (changes?: MutationRecord[]) => void,
): () => void {
  const observer = new MutationObserver((changes) => onChange(changes));
  observer.observe(node.ownerDocument, OBSERVED);
  observer.observe(node.getRootNode(), OBSERVED);
  const timer = setInterval(() => onChange(), RECHECK_MS);

  return () => {
    observer.disconnect();
    clearInterval(timer);
  };
}
