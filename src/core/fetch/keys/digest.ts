const CHUNK_BYTES = 2 ** 20;

/** Two 32-bit hashes that run side by side. Not `crypto.subtle`, which plain http lacks. */
type State = readonly [number, number];

const START: State = [0x811c9dc5, 0x2545f491];

/** A short stand-in for a text, to compare it with another without keeping it. */
export function digestText(text: string): string {
  return absorb(START, new TextEncoder().encode(text)).join();
}

/** The same for a payload, in chunks, since an upload may be large. */
export async function digestBlob(blob: Blob): Promise<string> {
  let state = START;
  for (let start = 0; start < blob.size; start += CHUNK_BYTES) {
    const chunk = await blob.slice(start, start + CHUNK_BYTES).arrayBuffer();
    state = absorb(state, new Uint8Array(chunk));
  }
  return state.join();
}

function absorb(state: State, bytes: Uint8Array): State {
  let [first, second] = state;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index]!;
    first = Math.imul(first ^ byte, 0x01000193);
    second = Math.imul(second ^ byte, 0x5bd1e995);
    second ^= second >>> 15;
  }
  return [first, second];
}
