import { attempt, isObject } from '../guards';
import { BODY_TIMEOUT_MS, giveUp, MAX_BODY_SIZE } from '../limits';

/** A `Response` or a `Blob`, as far as it is needed here. */
export type UnreadBody = Pick<Response, 'arrayBuffer'> & Partial<Response>;

export const isReceivable = (value: unknown): value is UnreadBody =>
  isObject(value) && typeof value.arrayBuffer === 'function';

async function drain(reader: ReadableStreamDefaultReader<Uint8Array>) {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next; !(next = await reader.read()).done; chunks.push(next.value)) {
    size += next.value.length;
    if (size > MAX_BODY_SIZE) giveUp('too_large');
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return bytes;
}

/** The bytes of a body. It gives up at the limits of size and time, and then stops reading. */
export async function receive(body: UnreadBody): Promise<unknown> {
  const source = body.clone ? attempt(() => body.clone?.()) : body;
  // The app has read it.
  if (!source) return undefined;
  // A Blob has no `body`, and nor has a Response in React Native.
  const reader = source.body?.getReader();

  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise((resolve) => (timer = setTimeout(resolve, BODY_TIMEOUT_MS)));
  try {
    const bytes = await Promise.race([reader ? drain(reader) : source.arrayBuffer(), timeout]);
    return bytes ?? giveUp('too_slow');
  } finally {
    clearTimeout(timer);
    // Not awaited: cancelling a clone settles only once the original is cancelled too.
    reader?.cancel().catch(() => {});
  }
}
