import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { createTRPCClient, httpLink } from '@trpc/client';
import axios from 'axios';
import { ApiError, createFetch, parseError, readError } from 'react-error-envelope/core';
import { describe, expect, test } from 'vitest';
import { serve } from '../support/server';
import { HTTP_CLIENTS } from './support/http-clients.mjs';
import { answering, outcomeOf, post, TYPED } from './support/request.mjs';
import { GRAPHQL_CLIENTS } from './support/rpc-clients.mjs';
import { SDKS, sendWithAi, supabase } from './support/sdks.mjs';

/** What `unwrap()` throws when `action` fails inside a thunk. */
function throughRedux(action) {
  const thunk = createAsyncThunk('save', action);
  const store = configureStore({ reducer: () => null });
  return outcomeOf(store.dispatch(thunk()).unwrap());
}

describe("Redux's plain copy", () => {
  test.each([
    ['no body', 503, ''],
    ["a code of the server's own", 503, '{"code":"stocktaking","message":"We are counting."}'],
    ['a refusal to be retried', 503, '{"code":"shut","retryable":false}'],
    ['a wait', 429, '{"message":"One order a minute, please."}'],
  ])('of an ApiError with %s says what the original did', async (_, status, body) => {
    const url = await answering(status, body);
    const request = createFetch({ idempotencyKeys: true })(url, post);
    const copy = await throughRedux(() => request);

    expect(copy).not.toBeInstanceOf(Error);
    expect(parseError(copy).toJSON()).toEqual((await outcomeOf(request)).toJSON());
    expect(parseError(copy).status).toBe(status);
  });

  test("of a bug's ApiError has no sentence", async () => {
    const copy = await throughRedux(() => Promise.reject(parseError(new Error('x is not set'))));
    expect(parseError(copy)).toMatchObject({ kind: 'unexpected', serverMessage: undefined });
  });

  test('of an ApiError that the app made keeps its kind', async () => {
    const error = new ApiError('No seats left.', { status: 402, code: 'seats' });
    const copy = await throughRedux(() => Promise.reject(error));
    expect(parseError(copy)).toMatchObject({ kind: 'payment_required', code: 'seats' });
  });

  test("of axios's error has the status", async () => {
    const url = await answering(503, '');
    const copy = await throughRedux(() => axios(url, { proxy: false }));
    expect(parseError(copy)).toMatchObject({ status: 503, serverMessage: undefined });
  });

  test("of graphql-request's error does not take the dump of the request for a body", async () => {
    const url = await answering(503, '');
    const error = parseError(
      await throughRedux(() => GRAPHQL_CLIENTS['graphql-request'].send(url)),
    );
    expect([error.serverMessage, error.details]).toEqual([undefined, undefined]);
  });
});

test.each(Object.keys(GRAPHQL_CLIENTS))('%s gives the errors of a 200', async (name) => {
  const errors = [{ message: 'Staff only.', path: ['orders'], extensions: { code: 'FORBIDDEN' } }];
  const url = await answering(200, JSON.stringify({ errors, data: { orders: null } }));

  expect(parseError(await outcomeOf(GRAPHQL_CLIENTS[name].send(url)))).toMatchObject({
    kind: 'forbidden',
    serverMessage: 'Staff only.',
    fields: [],
  });
});

test("with createFetch, tRPC tells the status of a proxy's page", async () => {
  const url = await answering(503, '<html></html>', 'text/html');
  const client = createTRPCClient({ links: [httpLink({ url, fetch: createFetch() })] });

  expect(parseError(await outcomeOf(client.save.mutate()))).toMatchObject({
    status: 503,
    requestId: 'h-1',
  });
});

test.each([
  ['functions', (client) => client.functions.invoke('save')],
  ['storage', (client) => client.storage.from('files').remove(['a'])],
  ['auth', (client) => client.auth.signInWithOtp({ email: 'ada@shop.example' })],
])("the whole result of Supabase's %s is read like its error", async (_, send) => {
  const result = await send(supabase(await answering(429, '{"message":"One at a time."}')));

  expect(await readError(result)).toMatchObject({ status: 429, serverMessage: 'One at a time.' });
});

test('the ai SDK gives its last try, and never the prompt', async () => {
  const url = await serve((_, response) =>
    response.writeHead(429, { 'Retry-After': '0' }).end('{"error":{"message":"One at a time."}}'),
  );
  const thrown = await outcomeOf(sendWithAi(url, undefined, 1));

  expect(thrown.name).toBe('AI_RetryError');
  expect(parseError(thrown)).toMatchObject({ status: 429, serverMessage: 'One at a time.' });
  expect(JSON.stringify(parseError(thrown))).not.toContain(TYPED);
});

test("PocketBase's field errors reach their fields", async () => {
  const data = { title: { code: 'validation_required', message: 'Give it a title.' } };
  const url = await answering(400, JSON.stringify({ status: 400, message: 'Not saved.', data }));

  expect(parseError(await outcomeOf(SDKS.PocketBase.send(url)))).toMatchObject({
    serverMessage: 'Not saved.',
    fields: [{ path: 'title', message: 'Give it a title.' }],
  });
});

test("the `error` of Supabase's database tells a network failure by itself", async () => {
  const url = await serve((request) => request.socket.destroy());
  const { error } = await SDKS['Supabase database'].send(url);

  expect(parseError(error)).toMatchObject({ kind: 'network', serverMessage: undefined });
});

test.each(['axios', 'got', 'wretch 3'])('%s: a 200 that breaks off is no success', async (name) => {
  const url = await serve((_, response) =>
    response.writeHead(200, { 'Content-Length': '99' }).write('{"a":', () => response.destroy()),
  );
  expect(parseError(await outcomeOf(HTTP_CLIENTS[name].send(url))).kind).toBe('network');
});

test.each(['fetch', 'axios', 'ky 1', 'ofetch', 'openapi-fetch', 'superagent', 'wretch 3'])(
  '%s tells whether the failure came after a redirect',
  async (name) => {
    const { send } = HTTP_CLIENTS[name];
    const redirecting = await serve((request, response) =>
      response.writeHead(request.url === '/' ? 303 : 429, { Location: '/receipt' }).end(),
    );
    const redirected = await readError(await outcomeOf(send(redirecting)));
    const direct = await readError(await outcomeOf(send(await answering(429, ''))));

    expect([redirected.status, redirected.request?.redirected]).toEqual([429, true]);
    expect([direct.status, direct.request?.redirected]).toEqual([429, undefined]);
  },
);
