import { attempt, isObject } from '../guards';
import { BODY_TIMEOUT_MS, giveUp, MAX_BODY_SIZE } from '../limits';

/** A `Response` or a `Blob`, as far as it is needed here. */
export type UnreadBody = Pick<Response, 'arrayBuffer'> & Partial<Response & Blob>;

export const isUnread = (value: unknown): value is UnreadBody =>
  isObject(value) && typeof value.arrayBuffer === 'function';

async function drain(reader: ReadableStreamDefaultReader<Uint8Array>) {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next; !(next = await reader.read()).done;) {
    size += next.value.length;
    if (size > MAX_BODY_SIZE) giveUp('too_large');
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}

/** The bytes of a body. It gives up at the limits of size and time, and then stops reading. */
export async function receive(body: UnreadBody, keepReadable: boolean): Promise<unknown> {
  if (body.bodyUsed) giveUp('already_read');
  if ((body.size ?? 0) > MAX_BODY_SIZE) giveUp('too_large');
  const source =
    keepReadable && body.clone ? (attempt(() => body.clone?.()) ?? giveUp('already_read')) : body;
  // A Blob has no `body`, and nor has a Response in React Native.
  const reader = attempt(() => source.body?.getReader());

  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise((resolve) => (timer = setTimeout(resolve, BODY_TIMEOUT_MS)));
  try {
    const bytes = await Promise.race([reader ? drain(reader) : source.arrayBuffer(), timeout]);
    return bytes ?? giveUp('too_slow');
  } finally {
    clearTimeout(timer);
    // Not awaited: cancelling a clone settles only once the original is cancelled too.
    reader?.cancel().catch(() => undefined);
  }
}
