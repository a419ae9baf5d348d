import { FIELD_FRAME } from './find-inputs';

const NOT_WORDS = 'input,select,textarea,button,[aria-hidden=true],[id$="-error"]';
// Stands for each of those in a label's text, which is cut there.
const BREAK = '\0';
const CLOSING_MARK = /[:*\s]/;

/** The element that names a field. For one that has several controls, that is their group's. */
export function findLabel([input, second]: HTMLElement[]): Element | undefined {
  if (!input) {
    return undefined;
  }
  const group = second ? input.closest('fieldset,[role$=group]') : null;
  const named = group ?? input;
  return (
    named.closest(FIELD_FRAME)?.firstElementChild ??
    findLabelledBy(named) ??
    named.querySelector('legend') ??
    (named as Partial<HTMLInputElement>).labels?.[0] ??
    (named.hasAttribute('aria-label') ? named : undefined)
  );
}

function findLabelledBy(element: Element): Element | null | undefined {
  const [id = ''] = element.getAttribute('aria-labelledby')?.split(' ') ?? [];
  return (element.getRootNode() as Partial<Document>).getElementById?.(id);
}

/** A label's own words, without a closing colon or asterisk, or the input and hints that it wraps. */
export function readLabel(label: Element): string | undefined {
  return label.getAttribute('aria-label') ?? textOf(label).split(BREAK).map(trim).find(Boolean);
}

function trim(text: string): string {
  let end = text.length;
  while (CLOSING_MARK.test(text.charAt(end - 1))) {
    end--;
  }
  return text.slice(0, end).trim();
}

function textOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) {
    return node.nodeValue ?? '';
  }
  if ((node as Partial<Element>).matches?.(NOT_WORDS)) {
    return BREAK;
  }
  return [...node.childNodes].map(textOf).join('');
}
