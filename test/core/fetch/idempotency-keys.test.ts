import { createFetch, type CreateFetchOptions } from 'react-error-envelope/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { jwt, post, POSTS, postStream } from './bodies';
import { LOST, startApi } from './start-api';

const UUID = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;

/** Resolves to the error too, since these tests look at what the server received. */
function createKeyedFetch(options?: CreateFetchOptions) {
  const api = createFetch({ idempotencyKeys: true, ...options });
  return (...call: Parameters<typeof fetch>) => api(...call).catch((error) => error);
}

/** Keys as letters in the order of their first use: `aab` is one key twice, then another. */
const patternOf = (keys: unknown[]) =>
  keys.map((key) => (key ? 'abcdef'[[...new Set(keys)].indexOf(key)] : '-')).join('');

const bearer = (token: string) => post('pay', { Authorization: `Bearer ${token}` });

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('idempotencyKeys', () => {
  it('is opt-in, and for POST and PATCH only', async () => {
    const { url, keys } = await startApi(200);
    await createFetch()(url, post());
    for (const method of ['GET', 'PUT', 'DELETE', 'post', 'PATCH']) {
      await createKeyedFetch()(url, { method });
    }
    expect(
      keys()
        .map((key) => (key ? 'key' : '-'))
        .join(' '),
    ).toBe('- - - - key key');
  });

  it("leaves the app's own key alone, and names it in the error", async () => {
    const { url, keys } = await startApi(503);
    const init = post('pay', { 'idempotency-key': 'order-7' });
    const errors = [
      await createKeyedFetch()(url, init),
      await createKeyedFetch()(new Request(url, init)),
    ];
    expect(keys()).toEqual(['order-7', 'order-7']);
    expect(errors.map(({ request }) => request.idempotencyKey)).toEqual(keys());
  });

  it.each([
    ['a lost response', [LOST], 'aab'],
    ['an outage', [503], 'aab'],
    ['a rate limit', [429], 'aab'],
    ['a crash that the server calls final', [{ status: 500, retryable: false }], 'aab'],
    ['a first attempt that still runs', [LOST, { code: 'IDEMPOTENCY_IN_PROGRESS' }], 'aaab'],
    ['a lost response and then a 401', [LOST, 401], 'aaab'],
    ['a 401', [401], 'abc'],
    ['a refusal', [503, 422], 'aabc'],
    ['a mismatch', [503, { code: 'IDEMPOTENCY_MISMATCH' }], 'aabc'],
  ] as const)('after %s, then two successes', async (_, failures, pattern) => {
    const { url, keys } = await startApi(...failures, 200);
    const api = createKeyedFetch();
    for (let sent = 0; sent < pattern.length; sent++) await api(url, post());
    expect(patternOf(keys())).toBe(pattern);
  });

  it('keeps the key of a request that was aborted on its way', async () => {
    const controller = new AbortController();
    const { url, keys } = await startApi(() => (controller.abort(), 200), 200);
    const api = createKeyedFetch();
    await api(url, { ...post(), signal: controller.signal });
    await api(url, post());
    expect(patternOf(keys())).toBe('aa');
  });

  it.each(Object.keys(POSTS))('knows %s by its content', async (sort) => {
    const { url, keys, requests } = await startApi(503);
    const api = createKeyedFetch();
    for (const text of ['forty', 'fifty', 'forty']) await api(...POSTS[sort]!(url, text));
    expect(patternOf(keys())).toBe('aba');
    expect(requests[1]!.body).toContain('fifty');
  });

  it('sees a change at the end of a large upload', async () => {
    const { url, keys } = await startApi(503);
    const api = createKeyedFetch();
    for (const end of '121') await api(url, post(new Blob([new Uint8Array(2 ** 20 + 9), end])));
    expect(patternOf(keys())).toBe('aba');
  });

  it.each([FormData, URLSearchParams])('sends a %o as it was at the call', async (Body) => {
    const { url, requests } = await startApi(200);
    const [body, target] = [new Body(), new URL('/forty', url)];
    body.set('amount', 'forty');
    const call = createKeyedFetch()(target, post(body));
    body.set('amount', 'fifty');
    target.pathname = '/fifty';
    await call;
    expect(requests[0]).toMatchObject({ path: '/forty', body: expect.stringContaining('forty') });
  });

  it('gives a stream a key that makes no retry safe', async () => {
    const { url, keys } = await startApi(503);
    const api = createKeyedFetch();
    await api(url, postStream());
    expect((await api(url, postStream())).request.idempotencyKey).toBeUndefined();
    expect(patternOf(keys())).toBe('ab');
  });

  it('never has one key in flight twice', async () => {
    const { url, keys } = await startApi(503);
    const api = createKeyedFetch();
    await api(url, post());
    await Promise.all([api(url, post()), api(url, post())]);
    expect(patternOf(keys())).toMatch(/^a(ab|ba)$/);
  });

  it('shares no key between URLs, methods or users', async () => {
    const { url, keys } = await startApi(503);
    const api = createKeyedFetch();
    await api(url, bearer('ann'));
    await api(`${url}/?order=2`, bearer('ann'));
    await api(url, { ...bearer('ann'), method: 'PATCH' });
    await api(url, bearer('bob'));
    await api(url, post('pay', { Authorization: 'Bearer ann', 'X-Tenant-ID': '2' }));
    await api(url, post('pay', { Authorization: 'Bearer ann', traceparent: '00-1-2-01' }));
    expect(patternOf(keys())).toBe('abcdea');
  });

  it('knows a user by the subject of a JWT that the app has renewed', async () => {
    const { url, keys } = await startApi(503);
    const api = createKeyedFetch();
    for (const [exp, sub] of ['ann', 'bob', 'ann'].entries()) {
      await api(url, bearer(jwt({ name: '???>>>', sub, exp })));
    }
    expect(patternOf(keys())).toBe('aba');
  });

  it("keeps the key when another request's refresh has renewed the token", async () => {
    const { url, keys } = await startApi(LOST, 401, 200);
    const api = createKeyedFetch({ refreshAuth: () => bearer('new').headers });
    await api(url, bearer('old'));
    await api(url, { headers: bearer('old').headers });
    await api(url, bearer('new'));
    expect(patternOf(keys())).toBe('a--a');
  });

  it('forgets a key after twelve hours', async () => {
    const { url, keys } = await startApi(503);
    const api = createKeyedFetch();
    vi.useFakeTimers({ toFake: ['Date'] });
    for (const hours of [0, 11, 2]) {
      vi.setSystemTime(Date.now() + hours * 3_600_000);
      await api(url, post());
    }
    expect(patternOf(keys())).toBe('aab');
  });

  it('remembers the latest 200', async () => {
    const api = createKeyedFetch({ fetch: async () => new Response(null, { status: 503 }) });
    const keyOf = async (n: number) => (await api(`/${n}`, post())).request.idempotencyKey;
    const keys = [];
    for (let n = 0; n <= 200; n++) keys.push(await keyOf(n));
    expect(await keyOf(1)).toBe(keys[1]);
    expect(await keyOf(0)).not.toBe(keys[0]);
  });

  it('works with the little of crypto that plain http has', async () => {
    vi.stubGlobal('crypto', { getRandomValues: crypto.getRandomValues.bind(crypto) });
    const { url, keys } = await startApi(200);
    await createKeyedFetch()(url, post());
    expect(keys()[0]).toMatch(UUID);
  });
});
