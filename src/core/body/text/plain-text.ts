import type { UnknownRecord } from '../../guards';
import { fillPlaceholders } from './placeholders';

// eslint-disable-next-line no-control-regex -- a terminal's colours start with the escape character
const TERMINAL_COLOUR = /\u001b\[[\d;]*m/g;

/** What starts a placeholder, a tag, an entity or a colour. */
const NOT_PLAIN = /[{%<&[]/;

const ENTITY = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]{2,6}));/gi;

const NAMED_ENTITIES = /* @__PURE__ */ new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
  ['nbsp', '\u00a0'],
  ['lsquo', '‘'],
  ['rsquo', '’'],
  ['ldquo', '“'],
  ['rdquo', '”'],
  ['laquo', '«'],
  ['raquo', '»'],
  ['ndash', '–'],
  ['mdash', '—'],
  ['hellip', '…'],
  ['euro', '€'],
  ['szlig', 'ß'],
]);

/** The marks that make a letter's entity: `&auml;` is an "a" with `uml`. */
const ACCENTS = /* @__PURE__ */ new Map([
  ['grave', '\u0300'],
  ['acute', '\u0301'],
  ['circ', '\u0302'],
  ['tilde', '\u0303'],
  ['uml', '\u0308'],
  ['ring', '\u030a'],
  ['cedil', '\u0327'],
]);

const MAX_CODE_POINT = 0x10ffff;

/** A message that was written as HTML. A stray `<b>` in a sentence is no sign of that. */
const HTML_MESSAGE = /^<(?:p|strong|b|span|ul)[ >][^]*<\/|<a href=|<br ?\/?>/i;
/** A whole page is left as it is, for redaction to remove. */
const HTML_PAGE = /<(?:!doctype|html|body|pre|script|style)\b/i;
const BLOCK_TAGS = /(?:<\/?(?:p|br|div|ul|ol|li|h\d)\b[^<>]*>\s*)+/gi;
const TAG = /<\/?[a-z][^<>]*>/gi;

function decodeEntity(entity: string, decimal?: string, hex?: string, name?: string): string {
  if (name) {
    const accent = ACCENTS.get(name.slice(1));
    return NAMED_ENTITIES.get(name) ?? (accent ? (name.charAt(0) + accent).normalize() : entity);
  }
  const codePoint = Number(decimal ?? `0x${hex}`);
  return codePoint > 0 && codePoint <= MAX_CODE_POINT ? String.fromCodePoint(codePoint) : entity;
}

export function decodeEntities(text: string): string {
  return text.replace(ENTITY, decodeEntity);
}

/** The words of a text that is known to be HTML. */
export function removeTags(html: string): string {
  return HTML_PAGE.test(html) ? html : html.replace(BLOCK_TAGS, ' ').replace(TAG, '').trim();
}

function removeMarkup(text: string): string {
  return HTML_MESSAGE.test(text) ? removeTags(text) : text;
}

/** A message as its writer meant it to be read. `owner` may hold the values of its placeholders. */
export function toPlainText(message: string, owner?: UnknownRecord): string {
  if (!NOT_PLAIN.test(message)) {
    return message;
  }
  const filled = owner ? fillPlaceholders(message, owner) : message;
  return decodeEntities(removeMarkup(filled.replace(TERMINAL_COLOUR, '')));
}
