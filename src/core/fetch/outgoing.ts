import { isList, isObject } from '../guards';

/** One call of `fetch` as it was at that moment, in a form that can be sent more than once. */
export interface Outgoing {
  readonly input: RequestInfo;
  readonly init: RequestInit;
  /** `input`, if it is a `Request`. */
  readonly request: Request | undefined;
  readonly url: string;
  /** In upper case. */
  readonly method: string;
  readonly headers: Headers;
  readonly signal: AbortSignal | undefined;
  /** False for a stream, which the first attempt uses up. */
  readonly isReplayable: boolean;
  /** True if the next attempt would get another key, so that this one makes no retry safe. */
  readonly hasSingleUseKey?: boolean;
}

const READ_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

/**
 * `fetch` reads its arguments at once, so an app may change them right after the call. They are
 * copied, but not by `new Request()`, which refuses a relative URL on a server and drops a
 * framework's options.
 */
export function toOutgoing(input: RequestInfo | URL, init?: RequestInit): Outgoing {
  const request = isRequest(input) ? input : undefined;
  const url = isRequest(input) ? input.url : String(input);
  // `signal: null` detaches a `Request` from its own.
  const signal = init?.signal === undefined ? request?.signal : init.signal;
  return {
    input: request ?? url,
    init: copyInit(init),
    request,
    url,
    method: (init?.method ?? request?.method ?? 'GET').toUpperCase(),
    headers: new Headers(init?.headers ?? request?.headers),
    signal: signal ?? undefined,
    isReplayable: !isStream(init?.body),
  };
}

/** The same call with these headers added or replaced. */
export function withHeaders(outgoing: Outgoing, changes: Headers): Outgoing {
  const headers = new Headers(outgoing.headers);
  for (const [name, value] of changes) {
    headers.set(name, value);
  }
  const init = {
    ...outgoing.init,
    // A plain object survives an app's own `fetch` that spreads it.
    headers: Object.fromEntries(headers),
    // Any option beside a `Request` makes `fetch` forget this one.
    referrerPolicy: outgoing.init.referrerPolicy ?? outgoing.request?.referrerPolicy,
  };
  return { ...outgoing, headers, init };
}

export function isRead({ method }: Outgoing): boolean {
  return READ_METHODS.has(method);
}

function isRequest(input: unknown): input is Request {
  return isObject(input) && 'url' in input;
}

function isStream(body: unknown): boolean {
  if (!isObject(body)) {
    return false;
  }
  return 'getReader' in body || Symbol.asyncIterator in body;
}

function copyInit(init: RequestInit | undefined): RequestInit {
  const copy = { ...init };
  if (copy.body) {
    copy.body = copyBody(copy.body);
  }
  if (copy.headers) {
    copy.headers = copyHeaders(copy.headers);
  }
  return copy;
}

function copyBody(body: BodyInit): BodyInit {
  if (body instanceof URLSearchParams) {
    return new URLSearchParams(body);
  }
  if (body instanceof FormData) {
    return copyForm(body);
  }
  if (ArrayBuffer.isView(body)) {
    return new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice();
  }
  if (isArrayBuffer(body)) {
    return body.slice(0);
  }
  return body;
}

// `instanceof` would miss a buffer from an iframe.
function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value) === '[object ArrayBuffer]';
}

function copyForm(form: FormData): FormData {
  const copy = new FormData();
  for (const [name, value] of form) {
    copy.append(name, value);
  }
  return copy;
}

/** In the shape that the app chose, which its own `fetch` may count on. */
function copyHeaders(headers: HeadersInit): HeadersInit {
  if (isList(headers)) {
    return headers.map(([name, value]): [string, string] => [name, value]);
  }
  if (Symbol.iterator in headers) {
    return new Headers(headers);
  }
  return { ...headers };
}
