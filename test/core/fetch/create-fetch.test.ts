import { createFetch, isApiError } from 'react-error-envelope/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { LOST, startApi } from './start-api';

const never = () => new Promise<never>(() => {});

afterEach(() => void vi.unstubAllGlobals());

describe('createFetch', () => {
  it('resolves to the unread response, whatever its body looks like', async () => {
    const { url } = await startApi('error');
    expect(await (await createFetch()(url)).json()).toBe('error');
  });

  it('takes a 304 for no failure', async () => {
    const { url } = await startApi(304);
    expect((await createFetch()(url)).status).toBe(304);
  });

  it('throws what the server said, after one request', async () => {
    const { url, requests } = await startApi({ status: 503, message: 'Back soon.' });
    const error = await createFetch()(url, { method: 'put' }).catch((thrown) => thrown);
    expect(isApiError(error)).toBe(true);
    expect(error).toMatchObject({
      kind: 'unavailable',
      serverMessage: 'Back soon.',
      requestId: 'req-1',
      request: { method: 'PUT' },
    });
    expect(requests).toHaveLength(1);
  });

  it('keeps no URL, credential or payload in the error', async () => {
    const { url } = await startApi(500, LOST);
    const api = createFetch({ idempotencyKeys: true });
    const init = { method: 'POST', headers: { Authorization: 'hush' }, body: 'hush' };
    for (const kind of ['server', 'network']) {
      const error = await api(`${url}/?q=hush`, init).catch((thrown) => thrown);
      expect(error.kind).toBe(kind);
      expect(JSON.stringify(error)).not.toContain('hush');
    }
  });

  it('reads a body with the formats of the app', async () => {
    const { url } = await startApi(400);
    const api = createFetch({ formats: [() => ({ code: 'own' })] });
    await expect(api(url)).rejects.toMatchObject({ code: 'own' });
  });

  it.each([undefined, 'left the page', new Error('replaced')])(
    'calls an abort with the reason %s cancelled, with an error for each request',
    async (reason) => {
      const { url } = await startApi(never);
      const controller = new AbortController();
      const { signal } = controller;
      const calls = [1, 2].map(() => createFetch()(url, { signal }).catch((thrown) => thrown));
      controller.abort(reason);
      const [first, second] = await Promise.all(calls);
      expect([first.kind, second.kind]).toEqual(['cancelled', 'cancelled']);
      expect(first).not.toBe(second);
    },
  );

  it('tells a timeout from an abort', async () => {
    const { url } = await startApi(never);
    const request = new Request(url, { signal: AbortSignal.timeout(10) });
    await expect(createFetch()(request)).rejects.toMatchObject({ kind: 'timeout' });
  });

  it('calls a malformed request a bug, and sends nothing', async () => {
    const { url, requests } = await startApi(200);
    const call = createFetch()(url, { headers: { 'no spaces': '1' } });
    await expect(call).rejects.toMatchObject({ kind: 'unexpected', retryable: false });
    expect(requests).toEqual([]);
  });

  it("hands a relative URL and a framework's options to the app's fetch", async () => {
    const fetch = vi.fn(async () => new Response());
    const init = { method: 'POST', headers: { Accept: 'a/b' }, next: { revalidate: 5 } };
    await createFetch({ fetch, idempotencyKeys: true })('/orders', init);
    expect(fetch).toHaveBeenCalledExactlyOnceWith('/orders', {
      ...init,
      headers: { accept: 'a/b', 'idempotency-key': expect.any(String) },
    });
    expect(init.headers).toEqual({ Accept: 'a/b' });
  });

  it('uses a global fetch that was patched later', async () => {
    const api = createFetch();
    vi.stubGlobal('fetch', async () => new Response('patched'));
    expect(await (await api('/')).text()).toBe('patched');
  });
});
