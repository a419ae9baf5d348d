import { attempt } from '../guards';
import type { Outgoing } from './outgoing';

const CHUNK_BYTES = 2 ** 20;
const FNV_PRIME = 0x01000193;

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
  attempt(() => /"sub":[^,}]+/.exec(atob(claims.replaceAll('-', '+').replaceAll('_', '/')))?.[0]);

/** Equal for two requests with the same method, URL and payload. The payload itself is not kept. */
export async function fingerprintOf({ method, input, init, request }: Outgoing): Promise<string> {
  // A form counts by its entries, because each sending of it gets a new random boundary.
  const isForm = /^multipart\/form/.test(request?.headers.get('content-type') ?? '');
  const body = init.body ?? (await request?.clone()[isForm ? 'formData' : 'arrayBuffer']());
  const payload = new Blob(
    body instanceof FormData
      ? [...body].flatMap(([name, value]) => [name, '\0', (value as File).name, value, '\0'])
      : [body as BlobPart],
  );
  const url = request?.url ?? (input as string | URL);
  return [method, url, payload.size, await hashOf(payload)].join();
}

// An FNV hash, since plain http has no `crypto.subtle`. In chunks, since an upload may be large.
async function hashOf(blob: Blob) {
  let hash = 1;
  for (let start = 0; start < blob.size; start += CHUNK_BYTES) {
    const chunk = await blob.slice(start, start + CHUNK_BYTES).arrayBuffer();
    hash = new Uint8Array(chunk).reduce((sum, byte) => Math.imul(sum ^ byte, FNV_PRIME), hash);
  }
  return hash;
}
