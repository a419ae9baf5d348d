import type { RequestSummary } from '../error/types';

export const KEY_HEADER = 'Idempotency-Key';

/** One call of `fetch`, in a form that can be sent more than once. */
export interface Outgoing extends RequestSummary {
  input: RequestInfo | URL;
  init: RequestInit;
  /** `input`, if it is a `Request`. */
  request: Request | undefined;
  method: string;
  headers: Headers;
  signal: AbortSignal | null | undefined;
  /** False for a stream, which the first attempt uses up. */
  isReplayable: boolean;
}

/** Not `new Request()`, which refuses a relative URL on a server and drops a framework's options. */
export function toOutgoing(input: RequestInfo | URL, init?: RequestInit): Outgoing {
  const request = (input as Request).url ? (input as Request) : undefined;
  const headers = new Headers(init?.headers ?? request?.headers);
  const body = Object(init?.body) as object;
  return {
    input: input instanceof URL ? input.href : input,
    init: { ...init, body: copyOf(init?.body) },
    request,
    method: (init?.method ?? request?.method ?? 'GET').toUpperCase(),
    headers,
    idempotencyKey: headers.get(KEY_HEADER) ?? undefined,
    signal: init?.signal ?? request?.signal,
    isReplayable: !('getReader' in body || Symbol.asyncIterator in body),
  };
}

// `fetch` reads the body at once, so an app may change it right after the call.
function copyOf(body: RequestInit['body']) {
  if (body instanceof URLSearchParams) return new URLSearchParams(body);
  if (!(body instanceof FormData)) return body;
  const copy = new FormData();
  for (const [name, value] of body) copy.append(name, value);
  return copy;
}

export function setHeader({ init, request, headers }: Outgoing, name: string, value: string): void {
  headers.set(name, value);
  // A plain object survives an app's own `fetch` that spreads it.
  init.headers = Object.fromEntries(headers);
  // Any option beside a `Request` makes `fetch` forget this one.
  init.referrerPolicy ??= request?.referrerPolicy;
}
