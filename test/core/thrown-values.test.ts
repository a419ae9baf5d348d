import { ApiError, parseError, readError } from 'react-error-envelope/core';
import { describe, expect, test } from 'vitest';

const errorWith = (members: object, message = 'GET https://api.example/?page=2 failed') =>
  Object.assign(new Error(message), members);

const body = { code: 'sold_out', message: 'No room is left.' };
const text = JSON.stringify(body);
const status = 409;
const headers = new Headers({ 'x-request-id': 'h-1' });
const consumed = new Response(text, { status, headers });
await consumed.text();

describe('the errors of clients, by their structure', () => {
  test.each<[string, unknown]>([
    ['ky 2', errorWith({ name: 'HTTPError', response: consumed, data: body })],
    [
      'Apollo',
      errorWith({ name: 'ServerError', statusCode: status, response: consumed, bodyText: text }),
    ],
    [
      'Apollo 3',
      errorWith({
        graphQLErrors: [],
        networkError: errorWith({ response: consumed, bodyText: text }),
      }),
    ],
    [
      'graphql-request',
      errorWith({ response: { status, headers, body: text }, request: { query: '{a}' } }),
    ],
    [
      'tRPC',
      errorWith({
        shape: { ...body, code: -32009, data: { code: 'sold_out' } },
        data: { httpStatus: status },
        meta: { response: { status: 207, headers } },
      }),
    ],
    [
      'tRPC, with JSON that is not its own',
      errorWith({ meta: { response: consumed, responseJSON: body } }),
    ],
    [
      'superagent',
      errorWith({
        status,
        response: { status, headers: { 'x-request-id': 'h-1' }, body, text, req: {} },
      }),
    ],
    ['wretch 2', errorWith({ status, response: consumed, text })],
    ['wretch 3', errorWith({ status, response: new Response(text, { status, headers }) }, text)],
  ])('%s', async (_, thrown) => {
    expect(await readError(thrown)).toMatchObject({
      code: 'sold_out',
      serverMessage: body.message,
      status,
      requestId: 'h-1',
    });
  });

  test.each<[string, unknown]>([
    ['RTK Query', { status, data: body }],
    [
      'RTK Query, with text',
      { status: 'PARSING_ERROR', originalStatus: status, data: text, error: 'SyntaxError: x' },
    ],
    ['React Router', { status, statusText: 'Internal Server Error', internal: false, data: text }],
    ["SWR's fetcher", errorWith({ status, info: body }, 'No data.')],
    ['orval', { status, data: body, headers }],
    ['openapi-generator', errorWith({ name: 'ApiError', status, body, request: { body: 'x' } })],
    ['NSwag', errorWith({ status, response: text, result: null, headers: {} })],
    ['RxJS', errorWith({ name: 'AjaxError', status, response: body })],
    ['Feathers', errorWith({ code: status, response: text })],
    ['a result around an error', { data: null, error: errorWith({ status, info: body }) }],
    ['an error under any name', errorWith({ underlying: errorWith({ status, body }) })],
    ['JSON as the message', errorWith({ status }, text)],
    ['the status and JSON as the message', new Error(`409: ${text}`)],
    ['a status line and JSON as the message', new Error(`409 Conflict: ${text}`)],
    ['a report and JSON as the message', new Error(`Request failed with status 409: ${text}`)],
    ["Redux's copy of such an error", { name: 'Error', message: `HTTP 409 ${text}`, stack: '' }],
    ["an SDK's own class", errorWith({ status, code: 'sold_out' }, body.message)],
  ])('%s', (_, thrown) => {
    expect(parseError(thrown)).toMatchObject({
      code: 'sold_out',
      serverMessage: body.message,
      status,
    });
  });

  const errors = [{ message: 'Staff only', path: ['rates'], extensions: { code: 'FORBIDDEN' } }];
  test.each([
    errorWith({ name: 'CombinedGraphQLErrors', errors, data: { a: 1 } }),
    errorWith({ graphQLErrors: errors }),
    errorWith({ response: { status: 200, headers, errors, data: { a: 1 } } }),
  ])('GraphQL errors %#', (thrown) => {
    expect(parseError(thrown)).toMatchObject({
      kind: 'forbidden',
      serverMessage: 'Staff only',
      fields: [],
    });
  });

  test("React Router's own 404 has no sentence", () => {
    const error = parseError({
      status: 404,
      statusText: 'Not Found',
      internal: true,
      data: 'Error: No route matches',
    });
    expect([error.kind, error.serverMessage]).toEqual(['not_found', undefined]);
  });
});

const WITHOUT_RESPONSE: Record<string, unknown[]> = {
  network: [
    ...[
      'Failed to fetch',
      'Failed to fetch (api.example)',
      'NetworkError when attempting to fetch resource.',
      'Load failed',
      'The Internet connection appears to be offline.',
      'Network request failed',
      'network error',
      'terminated',
      'The network connection was lost.',
      'Could not connect to the server.',
      'Content-Length header of network response exceeds response Body.',
      'Error in input stream',
      'Error in body stream',
    ].map((message) => new TypeError(message)),
    errorWith({ isAxiosError: true, code: 'ERR_NETWORK' }),
    errorWith({ name: 'NetworkError' }),
    errorWith({ crossDomain: true }),
    errorWith({ name: 'TRPCClientError', cause: new TypeError('Failed to fetch') }),
    { status: 'FETCH_ERROR', error: 'TypeError: Failed to fetch' },
    Response.error(),
  ],
  timeout: [
    errorWith({ name: 'AbortError', stack: '' }, 'The operation was aborted. '),
    new TypeError('Network request timed out'),
    errorWith({ name: 'AbortError', cause: new DOMException('Too late', 'TimeoutError') }),
    {
      error: new DOMException('Fetch is aborted', 'AbortError'),
      request: { method: 'GET', signal: AbortSignal.abort(new DOMException('', 'TimeoutError')) },
    },
    errorWith({ code: 'ECONNABORTED', timeout: 5 }),
    { status: 'TIMEOUT_ERROR', error: 'AbortError: signal is aborted' },
  ],
  cancelled: [
    errorWith({ name: 'AbortError', stack: 'stop@app.js:1:1' }, 'The operation was aborted. '),
    errorWith({ name: 'AbortError', stack: '' }, 'Fetch is aborted'),
    new TypeError('AbortError: Fetch is aborted'),
    new DOMException('Stop', 'AbortError'),
    errorWith({ name: 'AxiosError', code: 'ECONNABORTED' }, 'Request aborted'),
    errorWith({ code: 'ABORTED' }),
    new Error('CancelledError'),
    { status: 'FETCH_ERROR', error: 'AbortError: signal is aborted' },
  ],
  chunk_load_failed: [
    new TypeError('Failed to fetch dynamically imported module: https://app.example/a.js'),
    new TypeError('error loading dynamically imported module: https://app.example/a.js'),
    new TypeError("'text/html' is not a valid JavaScript MIME type."),
    new TypeError('Importing a module script failed.'),
    new Error('Unable to preload CSS for /a.css'),
    new Error('Loading CSS chunk 7 failed.'),
    errorWith({ name: 'ChunkLoadError' }),
  ],
  unexpected: [
    null,
    undefined,
    0,
    'boom',
    Symbol('boom'),
    () => {},
    {},
    new TypeError("Cannot read properties of undefined (reading 'AbortError')"),
    new Error('Failed to fetch the list'),
    new AggregateError([new Error('One')], 'All failed'),
    errorWith({ code: 'ENOENT' }),
    new Error('404 rows were skipped'),
    new Error('[object Object]'),
    errorWith({ name: 'ZodError' }, '[{"path":["id"],"message":"Required"}]'),
  ],
};

describe.each(Object.entries(WITHOUT_RESPONSE))('the code is %s', (code, values) => {
  test.each(values.map((value) => [value]))('for %o', (value) => {
    const error = parseError(value);
    expect([error.code, error.status, error.serverMessage]).toEqual([code, undefined, undefined]);
    expect(error.message).not.toBe('');
  });
});

test("a body's code is never taken for a client's", () => {
  expect(parseError({ code: 'ABORTED', message: 'The write lost a race.' }).kind).not.toBe(
    'cancelled',
  );
});

test('a bug keeps its exception for the log, out of the JSON', () => {
  const bug = errorWith({ digest: '2718281828', note: 'private' }, 'No key sk-FAKE0000FAKE');
  const error = parseError(bug);

  expect(error).toMatchObject({
    kind: 'unexpected',
    message: 'No key [redacted]',
    requestId: '2718281828',
  });
  expect(error.cause).toBeUndefined();
  expect(JSON.stringify([error, { ...error }])).not.toContain('private');
});

test('a bug with no secret in its message is kept as the cause, for its stack', () => {
  const bug = new TypeError('total is not a function');
  expect(parseError(bug).cause).toBe(bug);
});

test("a server's crash behind a digest can be tried again, unlike a bug in the app", () => {
  expect(parseError(errorWith({ digest: '31415' }))).toMatchObject({
    kind: 'unexpected',
    retryable: true,
  });
  expect(parseError(new Error('A bug')).retryable).toBe(false);
});

test('an ApiError is found as a cause', () => {
  const cause = new ApiError('Gone.', { status: 410 });
  expect(parseError(new Error('Loading failed', { cause }))).toBe(cause);
});

test('JSON as the message is read without a status too', () => {
  expect(parseError(new Error(text))).toMatchObject({
    code: 'sold_out',
    serverMessage: body.message,
  });
});

test.each([
  'An error occurred while fetching the data.',
  'Failed to fetch orders',
  'HTTP error! status: 503',
  'Request failed with status code 503',
  'Request failed',
  '503 status code (no body)',
  'Network response was not ok',
  'POST /api/orders went wrong',
  'Unexpected token < in JSON at position 0',
  '[object Object]',
])("a client's own words are not the server's: %s", (message) => {
  const error = parseError(errorWith({ status: 503 }, message));
  expect([error.kind, error.serverMessage]).toEqual(['unavailable', undefined]);
});

test.each([
  'HTTP error! status: 503',
  'Response status: 503',
  'HTTP 503',
  '503 Service Unavailable',
])('a message that reports the status gives it: %s', (message) => {
  const error = parseError(new Error(message));
  expect([error.status, error.serverMessage]).toEqual([503, undefined]);
});

test("a server's sentence may start with a number that looks like a status", () => {
  const message = '500 credits are needed for this.';
  expect(parseError(errorWith({ status: 402 }, message)).serverMessage).toBe(message);
});

test("nothing of the request is taken from an SDK's own class", () => {
  const thrown = errorWith({ status, payload: { note: 'private' }, input: 'private' }, 'Sold out.');
  expect(JSON.stringify(parseError(thrown))).not.toContain('private');
});

test.each([
  { status: 0, message: 'That coupon is used up.' },
  { status: 409, message: 'That coupon is used up.', data: { coupon: 7 } },
  { status: 409, statusText: 'Conflict', message: 'That coupon is used up.', data: { coupon: 7 } },
  { data: null, error: { status: 409, name: 'CouponError', message: 'That coupon is used up.' } },
])('a body that resembles a wrapper keeps its sentence %#', (value) => {
  expect(parseError(value).serverMessage).toBe('That coupon is used up.');
});

test.each([
  [
    { code: 'http_503', message: 'http_503' },
    { kind: 'unavailable', status: 503, retryable: true },
  ],
  [
    { code: 'network', message: 'network' },
    { kind: 'network', retryable: true },
  ],
  [
    { code: 'unexpected', message: 'x is not set' },
    { kind: 'unexpected', retryable: false },
  ],
])('a flattened ApiError with no stack is read by its code %#', (copy, expected) => {
  expect(parseError({ name: 'ApiError', ...copy })).toMatchObject({
    ...expected,
    serverMessage: undefined,
  });
});

test.each([
  ['auth/network-request-failed', 'network'],
  ['auth/popup-closed-by-user', 'cancelled'],
  ['auth/too-many-requests', 'rate_limited'],
  ['storage/unauthorized', 'forbidden'],
  ['permission-denied', 'forbidden'],
  ['unavailable', 'unavailable'],
])("Firebase's %s is read by its code, without Firebase's words", (code, kind) => {
  const thrown = errorWith({ name: 'FirebaseError', code }, `Firebase: Error (${code}).`);
  expect(parseError(thrown)).toMatchObject({ kind, code, serverMessage: undefined });
});

test.each([
  errorWith({ name: 'UnrecognizedActionError' }),
  new Error('Failed to find Server Action "7f3a".'),
  errorWith({ name: 'ChunkLoadError' }),
])('what a deploy has removed means that the app is outdated %#', (thrown) => {
  expect(parseError(thrown)).toMatchObject({ reason: 'app_outdated', serverMessage: undefined });
});

test.each([
  ['orders?page=2', 'https://api.example/v1/orders?page=2', undefined],
  ['/orders/', 'https://api.example/orders', undefined],
  ['/größen', 'https://api.example/gr%C3%B6%C3%9Fen', undefined],
  ['', 'https://api.example/orders', undefined],
  ['/orders', 'https://api.example/orders/7', true],
])('axios in a browser, asked for "%s" and answered by %s', (url, responseURL, redirected) => {
  const config = { method: 'post', url };
  const thrown = errorWith({ config, request: { responseURL }, response: { status, headers } });
  expect(parseError(thrown).request?.redirected).toBe(redirected);
});

test('a circle of causes ends', () => {
  const thrown = new Error('Round and round');
  thrown.cause = thrown;
  expect(parseError(thrown)).toMatchObject({ kind: 'unexpected', message: 'Round and round' });
});
