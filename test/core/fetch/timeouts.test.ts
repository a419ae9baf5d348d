import { createFetch, parseError } from 'react-error-envelope/core';
import { describe, expect, it } from 'vitest';
import { serve } from '../../support/server';

const TIMEOUT = new DOMException('Too slow', 'TimeoutError');

/** As in WebKit and Firefox, the request and its body fail with an `AbortError` for any reason. */
const forgetfulFetch: typeof fetch = (input, init) => {
  const signal = init?.signal ?? (input as Request).signal;
  const controller = new AbortController();
  signal.addEventListener('abort', () => controller.abort());
  return fetch(input, { ...init, signal: controller.signal });
};

/** A server that starts a body and never ends it. */
const serveHalfABody = (status: number) =>
  serve((_, response) => response.writeHead(status).write('{"message":'));

describe.each([
  ['timeout', TIMEOUT],
  ['cancelled', undefined],
])('where fetch throws an AbortError for any reason, the kind is %s', (kind, reason) => {
  const api = createFetch({ fetch: forgetfulFetch });

  it.each<[string, (url: string, signal: AbortSignal) => Promise<Response>]>([
    ['a signal', (url, signal) => api(url, { signal })],
    ['one of several', (url, signal) => api(url, { signal: AbortSignal.any([signal]) })],
    ["a Request's signal", (url, signal) => api(new Request(url, { signal }))],
  ])('for %s', async (_, send) => {
    const controller = new AbortController();
    const url = await serve(() => controller.abort(reason));
    await expect(send(url, controller.signal)).rejects.toMatchObject({ kind });
  });

  it('while the body of an error is read', async () => {
    const controller = new AbortController();
    const abortAfterHeaders: typeof fetch = (...call) =>
      forgetfulFetch(...call).finally(() => setTimeout(() => controller.abort(reason)));
    const { signal } = controller;
    const call = createFetch({ fetch: abortAfterHeaders })(await serveHalfABody(422), { signal });
    await expect(call).rejects.toMatchObject({ kind });
  });

  it.each(['json', 'text', 'blob', 'arrayBuffer'] as const)('during %s()', async (method) => {
    const controller = new AbortController();
    const response = await api(await serveHalfABody(200), { signal: controller.signal });
    const reading = response[method]().catch(parseError);
    controller.abort(reason);
    expect(await reading).toMatchObject({ kind });
  });
});

it('leaves a response with a signal as it is in every other way', async () => {
  const url = await serve((_, response) => response.end('not json'));
  const response = await createFetch()(url, { signal: new AbortController().signal });
  expect(response.url).toBe(`${url}/`);
  expect(await response.clone().text()).toBe('not json');
  await expect(response.json()).rejects.toThrow(SyntaxError);
});
