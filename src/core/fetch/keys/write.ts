import { attempt, isString } from '../../guards';
import type { Outgoing } from '../outgoing';
import { digestBlob, digestText } from './digest';
import { isSameSender, senderOf, type Sender } from './sender';

/** What is remembered of a write. It holds digests only: no URL, header or body in clear. */
export interface Write {
  method: string;
  resource: string;
  sender: Sender;
  /** Absent where the write is never looked for again. */
  payload?: string;
}

/**
 * For each method that gets a key, the methods that show a change of mind when they follow it at
 * the same URL. One POST does not replace another: a second item leaves the first wanted.
 */
const REPLACED_BY: Record<string, readonly string[]> = {
  POST: ['PUT', 'DELETE'],
  PATCH: ['PUT', 'DELETE', 'PATCH', 'POST'],
};

export function takesKey(method: string): boolean {
  return method in REPLACED_BY;
}

export function describeWrite({ method, url, headers }: Outgoing): Write {
  return { method, resource: digestText(absoluteUrl(url)), sender: senderOf(headers) };
}

export function isSameWrite(earlier: Write, later: Write): boolean {
  const hasSameContent = earlier.method === later.method && earlier.payload === later.payload;
  return hasSameContent && hasSameTarget(earlier, later);
}

/** Whether `later` takes the place of `earlier`, so that to send `earlier` again is a new wish. */
export function isReplacedBy(earlier: Write, later: Write): boolean {
  if (!REPLACED_BY[earlier.method]?.includes(later.method)) {
    return false;
  }
  return hasSameTarget(earlier, later) && !isSameWrite(earlier, later);
}

export async function digestPayload(outgoing: Outgoing): Promise<string> {
  const body = outgoing.init.body ?? (await bodyOf(outgoing.request));
  // A form counts by its entries, because each sending of it gets a new random boundary.
  const parts = body instanceof FormData ? [...body].flatMap(partsOfEntry) : [body as BlobPart];
  return digestBlob(new Blob(parts));
}

function hasSameTarget(earlier: Write, later: Write): boolean {
  return earlier.resource === later.resource && isSameSender(earlier.sender, later.sender);
}

/** On a server, a relative URL has no base and stays as it is. */
function absoluteUrl(url: string): string {
  return attempt(() => new Request(url).url) ?? url;
}

async function bodyOf(request: Request | undefined): Promise<BodyInit> {
  if (!request) {
    return '';
  }
  const isForm = request.headers.get('Content-Type')?.startsWith('multipart/form-data');
  return isForm ? request.clone().formData() : request.clone().arrayBuffer();
}

function partsOfEntry([name, value]: [string, FormDataEntryValue]): BlobPart[] {
  if (isString(value)) {
    return [JSON.stringify([name, value])];
  }
  return [JSON.stringify([name, value.name, value.size]), value];
}
