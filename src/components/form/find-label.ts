const NOT_WORDS = 'input,select,textarea,button,[aria-hidden=true],.ree-field-error';
// Stands for each of those in a label's text, which is cut there.
const BREAK = '\0';

/** The element that names a field. For one that has several controls, that is their group's. */
export function findLabel([input, second]: HTMLElement[]): Element | undefined {
  const named = (second && input?.closest('fieldset,[role$=group]')) || input;
  const [labelId = ''] = named?.getAttribute('aria-labelledby')?.split(' ') ?? [];
  return (
    named?.closest('.ree-field')?.firstElementChild ??
    document.getElementById(labelId) ??
    named?.querySelector('legend') ??
    (named as HTMLInputElement | undefined)?.labels?.[0] ??
    (named?.hasAttribute('aria-label') ? named : undefined)
  );
}

/** A label's own words, without a closing colon or asterisk, or the input and hints that it wraps. */
export function readLabel(label: Element): string | undefined {
  return (
    label.getAttribute('aria-label') ??
    textOf(label)
      .split(BREAK)
      .map((part) => part.replace(/[:*\s]+$/, '').trim())
      .find(Boolean)
  );
}

function textOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  return (node as Element).matches?.(NOT_WORDS) ? BREAK : [...node.childNodes].map(textOf).join('');
}
