import { attempt } from '../../core/guards';

interface CopySource {
  /** What the reader pressed. Only its window has the focus that the clipboard asks for. */
  button: Element;
  /** Where the page shows the text. */
  shownIn: Element | null;
}

/** Copies a text, and tells whether that worked. */
export async function copyText(text: string, source: CopySource): Promise<boolean> {
  const { navigator } = source.button.ownerDocument.defaultView ?? window;
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // There is no clipboard API on plain http, and a frame may lack the permission.
    return copyByCommand(text, source);
  }
}

function copyByCommand(text: string, { button, shownIn }: CopySource): boolean {
  const { ownerDocument } = button;
  function fillClipboard(event: ClipboardEvent) {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  }

  // Safari copies only while something is selected. If it fails, the reader can take it from here.
  if (shownIn) {
    ownerDocument.getSelection()?.selectAllChildren(shownIn);
  }
  ownerDocument.addEventListener('copy', fillClipboard, { capture: true });
  const isCopied = attempt(() => ownerDocument.execCommand('copy')) ?? false;
  ownerDocument.removeEventListener('copy', fillClipboard, { capture: true });
  return isCopied;
}
