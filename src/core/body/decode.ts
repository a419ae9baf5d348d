import { attempt, isList, isObject, isString } from '../guards';
import { MAX_BODY_SIZE, MAX_DEPTH, UnusableBodyError } from '../limits';
import { snapshot } from '../snapshot';

/** What servers put before their JSON, against script inclusion. */
const SCRIPT_GUARD = /^(?:\)\]\}',?|while ?\((?:1|true)\);|for ?\(;;\);|\{\} ?&&)/;
const JSON_START = /^\s*[[{"\dtfn-]/;
const DECLARED_CHARSET = /charset="?([\w-]+)/i;
const VALID_BEYOND_ASCII = /[^\t-~\ufffd]/;

/** UTF-16 shows in its byte order mark, or in the zero half of its first character. */
function sniffEncoding([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) {
    return 'utf-16le';
  }
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

function toText(bytes: Uint8Array, contentType = ''): string {
  const decodeStrictly = (encoding?: string) =>
    attempt(() => new TextDecoder(encoding, { fatal: true }).decode(bytes));
  const encoding = sniffEncoding(bytes);
  // Servers declare the wrong charset far more often than other text is valid UTF-8 by chance.
  const text = decodeStrictly(encoding) ?? decodeStrictly(DECLARED_CHARSET.exec(contentType)?.[1]);
  if (text !== undefined) {
    return text;
  }
  // One valid character beyond ASCII shows that the encoding is right, and a byte is stray.
  const lenient = new TextDecoder(encoding).decode(bytes);
  return VALID_BEYOND_ASCII.test(lenient) ? lenient : (decodeStrictly('latin1') ?? lenient);
}

function checkSize(size: number): void {
  if (size > MAX_BODY_SIZE) {
    throw new UnusableBodyError('too_large');
  }
}

function checkDepth(value: unknown, depth = 1): void {
  if (!isObject(value)) {
    return;
  }
  if (depth > MAX_DEPTH) {
    throw new UnusableBodyError('too_deep');
  }
  for (const inner of isList(value) ? value : Object.values(value)) {
    checkDepth(inner, depth + 1);
  }
}

/** Python writes `NaN` and `Infinity`, which JSON does not have. A string is matched to skip it. */
const STRING_OR_NON_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|-?Infinity/g;

function parseJson(json: string): unknown {
  const parsed = attempt((): unknown => JSON.parse(json));
  if (parsed !== undefined) {
    return parsed;
  }
  const toNull = (match: string) => (match.startsWith('"') ? match : 'null');
  return attempt((): unknown => JSON.parse(json.replace(STRING_OR_NON_NUMBER, toNull)));
}

/** Parses JSON. Other text comes back trimmed. */
function parseText(text: string): unknown {
  const trimmed = text.trim();
  const json = trimmed.replace(SCRIPT_GUARD, '');
  const parsed = JSON_START.test(json) ? parseJson(json) : undefined;
  return parsed === undefined ? trimmed : parsed;
}

function decodeText(text: string): unknown {
  checkSize(text.length);
  const parsed = parseText(text);
  // JSON that was sent as a JSON string
  const data = isString(parsed) ? parseText(parsed) : parsed;
  checkDepth(data);
  return data;
}

/** Not `instanceof`, which fails for a buffer from another realm. */
function isBuffer(value: unknown): value is ArrayBuffer {
  return isObject(value) && typeof value.slice === 'function' && 'byteLength' in value;
}

/** Turns bytes, text or a parsed value into plain JSON data or text. It throws at the limits. */
export function decodeBody(body: unknown, contentType?: string): unknown {
  if (isBuffer(body)) {
    checkSize(body.byteLength);
    return decodeText(toText(new Uint8Array(body), contentType));
  }
  return isString(body) ? decodeText(body) : snapshot(body);
}
