import axios from 'axios';
import ky from 'ky';
import { ofetch } from 'ofetch';
import createClient from 'openapi-fetch';
import { parseError, readError } from 'react-error-envelope/core';
import { describe, expect, test } from 'vitest';
import { serve } from '../support/server';

/** Sends a POST, and gives whatever the client has for a failure. */
type Send = (url: string, signal?: AbortSignal) => Promise<unknown>;

const headers = { 'Idempotency-Key': 'k-1', Authorization: 'Bearer FAKE.token.0000' };
const post = { method: 'POST', headers };
const openApi = (url: string) =>
  createClient<{ '/': { post: { responses: object } } }>({ baseUrl: url });

const CLIENTS: Record<string, Send> = {
  fetch: (url, signal) => fetch(url, { ...post, signal }),
  axios: (url, signal) => axios(url, { ...post, signal, proxy: false }),
  'axios for a blob': (url, signal) =>
    axios(url, { ...post, signal, adapter: 'fetch', responseType: 'blob' }),
  'axios for bytes': (url, signal) =>
    axios(url, { ...post, signal, proxy: false, responseType: 'arraybuffer' }),
  ky: (url, signal) => ky(url, { ...post, signal }),
  ofetch: (url, signal) => ofetch(url, { ...post, signal }),
  'ofetch for a blob': (url, signal) => ofetch(url, { ...post, signal, responseType: 'blob' }),
  'openapi-fetch': (url, signal) => openApi(url).POST('/', { headers, signal }),
};

const outcomeOf = (sent: Promise<unknown>) => sent.catch((thrown: unknown) => thrown);

const answering = (status: number, body: string, type = 'application/json') =>
  serve((_, response) =>
    response
      .writeHead(status, { 'Content-Type': type, 'X-Request-ID': 'h-1', 'Retry-After': '2' })
      .end(body),
  );

describe.each(Object.entries(CLIENTS))('%s', (name, send) => {
  test('gives the code, the id and the fields, also as a cause', async () => {
    const body = {
      error: {
        code: 'validation_error',
        message: 'Prüfen.',
        details: { email: ['Taken.'] },
        request_id: 'b-1',
      },
    };
    const url = await answering(422, JSON.stringify(body));
    const outcome = await outcomeOf(send(url));

    for (const thrown of [outcome, new Error('Saving failed', { cause: outcome })]) {
      const error = await readError(thrown);
      expect(error).toMatchObject({
        kind: 'invalid',
        code: 'validation_error',
        status: 422,
        serverMessage: 'Prüfen.',
        requestId: 'b-1',
        retryAfterMs: 2000,
        fields: [{ path: 'email', message: 'Taken.' }],
        details: undefined,
      });
      expect(error.request).toEqual(
        name.endsWith('-fetch') || name === 'fetch'
          ? undefined
          : { method: 'POST', idempotencyKey: 'k-1' },
      );
      expect(JSON.stringify([error, error.message, error.cause])).not.toMatch(/FAKE|127\.0\.0\.1/);
    }
  });

  test.each([
    ['no body', '', undefined],
    ['a page', '<html><body>Oh no</body></html>', 'not_json'],
  ])('gives the status and the id of a 500 with %s', async (_, body, bodyProblem) => {
    const error = await readError(await outcomeOf(send(await answering(500, body, 'text/html'))));
    expect(error).toMatchObject({
      kind: 'server',
      code: 'http_500',
      requestId: 'h-1',
      bodyProblem,
    });
    expect(error.serverMessage).toBeUndefined();
  });

  test('tells a dropped connection, a timeout and an abort apart', async () => {
    const dropping = await serve((request) => request.socket.destroy());
    const silent = await serve(() => {});
    const outcomes = [
      send(dropping),
      send(silent, AbortSignal.timeout(50)),
      send(silent, AbortSignal.abort()),
    ];

    const errors = (await Promise.all(outcomes.map(outcomeOf))).map((thrown) => parseError(thrown));
    expect(errors.map(({ kind }) => kind)).toEqual(['network', 'timeout', 'cancelled']);
    expect(errors.map(({ serverMessage }) => serverMessage)).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

test.each<[string, Send]>([
  ['axios', (url) => axios(url, { timeout: 50, proxy: false })],
  ['axios on fetch', (url) => axios(url, { timeout: 50, adapter: 'fetch' })],
  ['ky', (url) => ky(url, { timeout: 50, retry: 0 })],
  ['ofetch', (url) => ofetch(url, { timeout: 50, retry: 0 })],
])("%s's own timeout is a timeout", async (_, send) => {
  expect(parseError(await outcomeOf(send(await serve(() => {})))).kind).toBe('timeout');
});

test('a connection that drops within the body leaves the status', async () => {
  const url = await serve((_, response) => {
    response
      .writeHead(503, { 'Content-Length': '99' })
      .write('{"error":', () => response.destroy());
  });
  expect(await readError(await fetch(url))).toMatchObject({
    kind: 'unavailable',
    bodyProblem: 'cut_off',
  });
});
