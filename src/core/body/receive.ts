import { isObject } from '../guards';
import { BODY_TIMEOUT_MS, giveUp, MAX_BODY_SIZE } from '../limits';

/** A `Response` or a `Blob`, as far as it is needed here. */
export type UnreadBody = Pick<Response, 'arrayBuffer'> & Partial<Response>;

export const isReceivable = (value: unknown): value is UnreadBody =>
  isObject(value) && typeof value.arrayBuffer === 'function';

const drain = async (reader: ReadableStreamDefaultReader<Uint8Array>) => {
  const bytes: number[] = [];
  for (let next; !(next = await reader.read()).done;) {
    for (const byte of next.value) if (bytes.push(byte) > MAX_BODY_SIZE) giveUp('too_large');
  }
  return new Uint8Array(bytes);
};

/** The bytes of a body. It gives up at the limits of size and time, and then stops reading. */
export const receive = async (body: UnreadBody): Promise<unknown> => {
  // The app has read it in the meantime.
  if (body.bodyUsed) return undefined;
  const source = body.clone?.() ?? body;
  // A Blob has no `body`, and nor has a Response in React Native.
  const reader = source.body?.getReader();

  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    const bytes = await Promise.race([
      reader ? drain(reader) : source.arrayBuffer(),
      new Promise((resolve) => (timer = setTimeout(resolve, BODY_TIMEOUT_MS))),
    ]);
    return bytes ?? giveUp('too_slow');
  } finally {
    clearTimeout(timer);
    // Not awaited: cancelling a clone settles only once the original is cancelled too.
    reader?.cancel().catch(() => {});
  }
};
