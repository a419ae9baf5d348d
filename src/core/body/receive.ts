import { isObject } from '../guards';
import { BODY_TIMEOUT_MS, MAX_BODY_SIZE, UnusableBodyError } from '../limits';

/** A `Response` or a `Blob`, as far as it is needed here. */
export type UnreadBody = Pick<Response, 'arrayBuffer'> & Partial<Response>;

export function isReceivable(value: unknown): value is UnreadBody {
  return isObject(value) && typeof value.arrayBuffer === 'function';
}

function join(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

async function readToEnd(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (size <= MAX_BODY_SIZE) {
    const { done, value } = await reader.read();
    if (done) {
      return join(chunks, size);
    }
    chunks.push(value);
    size += value.length;
  }
  throw new UnusableBodyError('too_large');
}

/** The bytes of a body. It rejects at the limits of size and time, and then stops reading. */
export async function receive(body: UnreadBody): Promise<Uint8Array | ArrayBuffer | undefined> {
  // The app has read it in the meantime.
  if (body.bodyUsed) {
    return undefined;
  }
  const source = body.clone?.() ?? body;
  // A Blob has no `body`, and nor has a Response in React Native.
  const reader = source.body?.getReader();

  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new UnusableBodyError('too_slow')), BODY_TIMEOUT_MS);
  });
  try {
    return await Promise.race([reader ? readToEnd(reader) : source.arrayBuffer(), timeout]);
  } finally {
    clearTimeout(timer);
    // Not awaited: cancelling a clone settles only once the original is cancelled too.
    reader?.cancel().catch(() => {});
  }
}
