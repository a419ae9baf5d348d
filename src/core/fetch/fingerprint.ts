import { attempt } from '../guards';
import type { Outgoing } from './outgoing';

const CHUNK_BYTES = 2 ** 20;

/** Headers that say who is asking. Others, such as a trace id, differ between two attempts. */
const IDENTITY_HEADER = /auth|access|api-?key|cookie|session|user|account|tenant|org/;

/** Who sends a request. A JWT counts by its subject, since the token may be renewed in between. */
export function senderOf(headers: Headers): string {
  return [...headers]
    .filter(([name]) => IDENTITY_HEADER.test(name))
    .join()
    .replace(/eyJ[\w-]+\.([\w-]+)\.[\w-]*/g, (token, claims: string) => subjectOf(claims) ?? token);
}

const subjectOf = (claims: string) =>
  attempt(() => /"sub":[^,}]+/.exec(atob(claims.replace(/-/g, '+').replace(/_/g, '/')))?.[0]);

/** Equal for two requests with the same method, URL and payload. The payload itself is not kept. */
export async function fingerprintOf(outgoing: Outgoing): Promise<string> {
  // Not `crypto.subtle`, which plain http lacks.
  let [first, second] = [1, 1];
  for (const part of await partsOf(outgoing)) {
    const blob = new Blob([part]);
    for (let start = 0; start < blob.size; start += CHUNK_BYTES) {
      for (const byte of new Uint8Array(
        await blob.slice(start, start + CHUNK_BYTES).arrayBuffer(),
      )) {
        first = Math.imul(first ^ byte, 0x01000193);
        second = Math.imul(second ^ byte ^ (second >>> 15), 0x5bd1e995);
      }
    }
    second += blob.size + 1;
  }
  return [
    outgoing.method,
    outgoing.request?.url ?? (outgoing.input as string | URL),
    first,
    second,
  ].join();
}

// A form counts by its entries, because each sending of it gets a new random boundary.
async function partsOf({ init, request }: Outgoing): Promise<BlobPart[]> {
  const isForm = request?.headers.get('content-type')?.startsWith('multipart/form-data');
  const body = init.body ?? (await request?.clone()[isForm ? 'formData' : 'arrayBuffer']());
  return body instanceof FormData
    ? [...body].flatMap(([name, value]) => [name, (value as File).name ?? '', value])
    : [(body ?? '') as BlobPart];
}
