import { onTestFinished } from 'vitest';

/**
 * Does to the page what a browser's translator does, until the test ends: each text node gives way
 * to two `<font>` elements around a new one. The translation is the text in capitals.
 */
export function translatePage() {
  function translate() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) {
      nodes.push(walker.currentNode);
    }
    for (const node of nodes) {
      if (!node.parentElement.closest('font, script, style, [translate=no]')) {
        const outer = document.createElement('font');
        outer.appendChild(document.createElement('font')).textContent = node.data.toUpperCase();
        node.replaceWith(outer);
      }
    }
  }
  const observer = new MutationObserver(translate);
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  onTestFinished(() => observer.disconnect());
  translate();
}
