import { attempt, isObject, isString } from '../guards';
import { giveUp, MAX_BODY_SIZE } from '../limits';
import { snapshot } from '../snapshot';

const toText = (bytes: Uint8Array, contentType = ''): string | undefined => {
  const decode = (encoding?: string, fatal?: boolean) =>
    attempt(() => new TextDecoder(encoding, { fatal }).decode(bytes));
  // UTF-16 shows in its byte order mark, or in the zero half of its first character. The default is UTF-8.
  const [first, second] = bytes;
  const encoding =
    first === 0xff || second === 0
      ? 'utf-16'
      : first === 0xfe || first === 0
        ? 'utf-16be'
        : undefined;
  const declared = /charset="?([\w-]+)/i.exec(contentType)?.[1];
  return (
    // Servers declare the wrong charset far more often than other text is valid UTF-8 by chance.
    decode(encoding, true) ??
    decode(declared, true) ??
    // One valid character beyond ASCII shows that this is UTF-8 with a stray byte.
    decode(/[^\t-~\ufffd]/.test(decode()!) ? encoding : 'latin1')
  );
};

/** Parses JSON. Other text comes back trimmed, and other values as they are. */
const parseText = (body: unknown): unknown => {
  if (!isString(body)) return body;
  if (body.length > MAX_BODY_SIZE) giveUp('too_large');
  const text = body.trim();
  try {
    // Some servers put `)]}',` before their JSON, against script inclusion.
    return JSON.parse(text.replace(/^\)]}',?/, ''));
  } catch {
    return text;
  }
};

/** Turns bytes, text or a parsed value into plain JSON data or text, within the limits. */
export const decodeBody = (body: unknown, contentType?: string): unknown => {
  // Not `instanceof`, which fails for a buffer from another realm.
  if (isObject(body) && body.slice && 'byteLength' in body) {
    if ((body.byteLength as number) > MAX_BODY_SIZE) giveUp('too_large');
    body = toText(new Uint8Array(body as unknown as ArrayBuffer), contentType);
  }
  // Twice, for JSON that was sent as a JSON string.
  return snapshot(parseText(parseText(body)));
};
