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

describe('the errors of clients that are not installed here, by their structure', () => {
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
    ].map((message) => new TypeError(message)),
    errorWith({ isAxiosError: true, code: 'ERR_NETWORK' }),
    errorWith({ name: 'NetworkError' }),
    errorWith({ crossDomain: true }),
    errorWith({ name: 'TRPCClientError', cause: new TypeError('Failed to fetch') }),
    { status: 'FETCH_ERROR', error: 'TypeError: Failed to fetch' },
    Response.error(),
  ],
  timeout: [
    errorWith({ code: 'ECONNABORTED', timeout: 5 }),
    { status: 'TIMEOUT_ERROR', error: 'AbortError: signal is aborted' },
  ],
  cancelled: [
    new DOMException('Stop', 'AbortError'),
    errorWith({ name: 'AxiosError', code: 'ECONNABORTED' }, 'Request aborted'),
    errorWith({ code: 'ABORTED' }),
    new Error('CancelledError'),
    { status: 'FETCH_ERROR', error: 'AbortError: signal is aborted' },
  ],
  chunk_load_failed: [
    new TypeError('Failed to fetch dynamically imported module: https://app.example/a.js'),
    new TypeError('error loading dynamically imported module: https://app.example/a.js'),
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
