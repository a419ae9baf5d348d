import { attempt } from '../../core/guards';

/** Copies a text, and tells whether that worked. `shownIn` is where the page shows it. */
export async function copyText(text: string, shownIn: Element | null): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // There is no clipboard API on plain http, and a frame may lack the permission.
    return copyByCommand(text, shownIn);
  }
}

function copyByCommand(text: string, shownIn: Element | null): boolean {
  function fillClipboard(event: ClipboardEvent) {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  }

  // Safari copies only while something is selected. If it fails, the reader can take it from here.
  if (shownIn) getSelection()?.selectAllChildren(shownIn);
  addEventListener('copy', fillClipboard);
  const isCopied = attempt(() => document.execCommand('copy'));
  removeEventListener('copy', fillClipboard);
  return !!isCopied;
}
