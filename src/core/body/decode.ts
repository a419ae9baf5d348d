import { attempt, isList, isObject, isString } from '../guards';
import { giveUp, MAX_BODY_SIZE, MAX_DEPTH } from '../limits';
import { snapshot } from '../snapshot';

/** The guard against script inclusion that some servers put before their JSON. */
const XSSI_PREFIX = /^\)\]\}',?/;

function toText(bytes: Uint8Array, contentType = ''): string {
  const decode = (encoding?: string, fatal?: boolean) =>
    attempt(() => new TextDecoder(encoding, { fatal }).decode(bytes));
  // UTF-16 shows in its byte order mark, or in the zero half of its first character.
  const [first, second] = bytes;
  const utf16 =
    first === 0xff || second === 0 ? 'utf-16le' : (first === 0xfe || first === 0) && 'utf-16be';
  // Servers declare the wrong charset far more often than other text is valid UTF-8 by chance.
  const declared = /charset="?(?!utf)([\w-]+)/i.exec(contentType)?.[1] ?? 'latin1';
  return decode(utf16 || 'utf-8', true) ?? decode(declared) ?? decode('latin1') ?? '';
}

function checkDepth(value: unknown, depth: number): void {
  if (!isObject(value)) return;
  if (depth > MAX_DEPTH) giveUp('too_deep');
  for (const item of isList(value) ? value : Object.values(value)) checkDepth(item, depth + 1);
}

/** Parses JSON, also where it was encoded twice. Other text comes back trimmed. */
export function parseText(text: string): unknown {
  const trimmed = text.trim().replace(XSSI_PREFIX, '');
  if (!/^\s*([[{"]|null$)/.test(trimmed)) return trimmed;
  const json = attempt(() => JSON.parse(trimmed) as unknown);
  if (isString(json)) return parseText(json);
  checkDepth(json, 1);
  return json === undefined ? trimmed : json;
}

/** Turns bytes, text or a parsed value into plain JSON data or text, within the limits. */
export function decodeBody(body: unknown, contentType?: string): unknown {
  // Not `instanceof`, which fails for a buffer from another realm.
  if (isObject(body) && 'byteLength' in body && 'slice' in body) {
    if ((body.byteLength as number) > MAX_BODY_SIZE) giveUp('too_large');
    body = toText(new Uint8Array(body as unknown as ArrayBuffer), contentType);
  }
  if (!isString(body)) return snapshot(body);
  return body.length > MAX_BODY_SIZE ? giveUp('too_large') : parseText(body);
}
