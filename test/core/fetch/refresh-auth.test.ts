import { createFetch } from 'react-error-envelope/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { deferred } from '../../support/failures';
import { post, POSTS, postStream } from './bodies';
import { startApi, type Received } from './start-api';

const FRESH = { Authorization: 'Bearer fresh' };
const SIGNED_OUT = { kind: 'unauthenticated' };
const needsFresh = ({ headers }: Received) =>
  headers.authorization === FRESH.Authorization ? 200 : 401;

afterEach(() => void vi.useRealTimers());

describe('refreshAuth', () => {
  it('runs once for twenty 401s, though one arrives after it has ended', async () => {
    const late = deferred();
    const { url, requests } = await startApi(async (request) => {
      if (request.path === '/late') await late.promise;
      return needsFresh(request);
    });
    const refreshAuth = vi.fn(async () => FRESH);
    const api = createFetch({ refreshAuth });

    const slow = api(`${url}/late`);
    await Promise.all(Array.from({ length: 19 }, () => api(url)));
    late.resolve();
    expect((await slow).status).toBe(200);
    expect(refreshAuth).toHaveBeenCalledOnce();
    expect(requests).toHaveLength(40);
  });

  it('also serves a request that leaves while it runs', async () => {
    const { url, requests } = await startApi(needsFresh);
    const token = deferred<HeadersInit>();
    const refreshAuth = vi.fn(() => token.promise);
    const api = createFetch({ refreshAuth });

    const first = api(url);
    await expect.poll(() => refreshAuth).toHaveBeenCalled();
    const second = api(url);
    await expect.poll(() => requests).toHaveLength(2);
    token.resolve(FRESH);
    await Promise.all([first, second]);
    expect(refreshAuth).toHaveBeenCalledOnce();
  });

  it('replays once, and runs anew for a later request', async () => {
    const { url, requests } = await startApi(401);
    const refreshAuth = vi.fn();
    const api = createFetch({ refreshAuth });
    await expect(api(url)).rejects.toMatchObject({ ...SIGNED_OUT, requestId: 'req-2' });
    await expect(api(url)).rejects.toMatchObject(SIGNED_OUT);
    expect(refreshAuth).toHaveBeenCalledTimes(2);
    expect(requests).toHaveLength(4);
  });

  it.each([true, 'a token', new Response()])(
    'replays after a refresh that gives %s',
    async (result) => {
      const { url } = await startApi(401, 200);
      const refreshAuth = vi.fn().mockResolvedValue(result);
      expect((await createFetch({ refreshAuth })(url)).status).toBe(200);
    },
  );

  it('leaves each request its own 401 if it fails', async () => {
    const { url, requests } = await startApi(401);
    const refreshAuth = vi.fn(() => {
      throw new Error('The refresh token is used up');
    });
    const api = createFetch({ refreshAuth });
    await Promise.all([1, 2, 3].map(() => expect(api(url)).rejects.toMatchObject(SIGNED_OUT)));
    expect(refreshAuth).toHaveBeenCalledOnce();
    expect(requests).toHaveLength(3);
  });

  it.each([403, { status: 401, code: 'invalid_credentials' }])('ignores %j', async (answer) => {
    const { url } = await startApi(answer);
    const refreshAuth = vi.fn();
    await expect(createFetch({ refreshAuth })(url)).rejects.toThrow();
    expect(refreshAuth).not.toHaveBeenCalled();
  });

  it.each([
    { code: 'unauthorized', message: 'That password is wrong.' },
    { message: 'Bad credentials' },
    { code: 'auth/wrong-password' },
    { code: 'invalid_otp' },
    { code: 'account_locked' },
    { code: 'mfa_required' },
    { code: 'EMAIL_NOT_VERIFIED' },
  ])('sends a sign-in that is refused with %j once', async (refusal) => {
    const { url, requests } = await startApi({ status: 401, ...refusal });
    const refreshAuth = vi.fn();
    await expect(createFetch({ refreshAuth })(url, post('password', FRESH))).rejects.toThrow();
    expect(refreshAuth).not.toHaveBeenCalled();
    expect(requests).toHaveLength(1);
  });

  it.each(['jwt expired', 'Bad credentials'])('renews a token that gets "%s"', async (message) => {
    const { url } = await startApi({ status: 401, message }, 200);
    const api = createFetch({ refreshAuth: () => FRESH });
    expect((await api(url, { headers: { Authorization: 'Bearer old' } })).status).toBe(200);
  });

  it.each<[unknown, object]>([
    [{ access_token: 'a', refresh_token: 'r', expires_in: 60, scope: 'all' }, {}],
    [{ accessToken: 'a', RefreshToken: 'r', user: { name: 'Zoë 山田' } }, {}],
    [{ 'access-token': 'a', 'refresh-token': 'r' }, {}],
    [{ access_token: 'a', 'not-before-policy': 0, session_state: 's' }, {}],
    [{ Token: 'a', RefreshToken: 'r' }, {}],
    [{ token: 'a', email: 'ann@example.com' }, {}],
    [{ Authentication: 'a' }, { authentication: 'a' }],
    [{ X_AUTH_TOKEN: 'a' }, { x_auth_token: 'a' }],
    [{ 'Access-Token': 'a' }, { 'access-token': 'a' }],
    [{ data: { token: 'a' }, status: 200, statusText: 'OK' }, {}],
    [[undefined, true], {}],
    [{ Authorization: 'a', refresh_token: 'r' }, { authorization: 'a' }],
    [
      { 'X-Auth-Token': 'a', apikey: 'k' },
      { 'x-auth-token': 'a', apikey: 'k' },
    ],
    [{ Client: 'new' }, { client: 'new' }],
    [new Headers({ token: 'a' }), { token: 'a' }],
    [[['token', 'a']], { token: 'a' }],
  ])('takes from %j the headers %j', async (result, expected) => {
    const { url, requests } = await startApi(401, 200);
    const refreshAuth = vi.fn().mockResolvedValue(result);
    await createFetch({ refreshAuth })(url, { headers: { client: 'old' } });
    expect(requests[1]!.headers).toEqual({ ...requests[0]!.headers, ...expected });
  });

  it.each(Object.keys(POSTS))('replays %s with its key', async (sort) => {
    const { url, requests } = await startApi(needsFresh);
    const api = createFetch({ refreshAuth: () => FRESH, idempotencyKeys: true });
    await api(...POSTS[sort]!(url, 'forty'));
    const [first, replay] = requests;
    expect(replay).toMatchObject({ key: first!.key, body: expect.stringContaining('forty') });
    expect(replay!.headers['content-type']?.slice(0, 19)).toBe(
      first!.headers['content-type']?.slice(0, 19),
    );
  });

  it('does not replay a stream', async () => {
    const { url, requests } = await startApi(needsFresh);
    const api = createFetch({ refreshAuth: () => FRESH });
    await expect(api(url, postStream())).rejects.toMatchObject(SIGNED_OUT);
    expect(requests).toHaveLength(1);
  });

  it('goes on for the others when one request is aborted', async () => {
    const { url, requests } = await startApi(needsFresh);
    const token = deferred<HeadersInit>();
    const refreshAuth = vi.fn(() => token.promise);
    const api = createFetch({ refreshAuth });
    const controller = new AbortController();

    const aborted = api(url, { signal: controller.signal });
    await expect.poll(() => refreshAuth).toHaveBeenCalled();
    const other = api(url);
    controller.abort();
    await expect(aborted).rejects.toMatchObject({ kind: 'cancelled' });
    token.resolve(FRESH);
    await other;
    expect(requests).toHaveLength(3);
  });
});

describe('a refreshAuth that calls the wrapped fetch', () => {
  it('may return its response', async () => {
    const { url, requests } = await startApi(401, 200);
    const api = createFetch({ refreshAuth: () => api(`${url}/refresh`) });
    await api(url);
    expect(requests.map(({ path }) => path)).toEqual(['/', '/refresh', '/']);
  });

  it('fails at once on a 401 of its own', async () => {
    const { url, requests } = await startApi(401);
    const api = createFetch({ refreshAuth: () => api(`${url}/refresh`) });
    await expect(api(url)).rejects.toMatchObject({ requestId: 'req-1' });
    expect(requests).toHaveLength(2);
  });

  it('does not wait for itself for ever if it calls after an await', async () => {
    vi.useFakeTimers();
    const fetch = vi.fn(async () => new Response(null, { status: 401 }));
    const api = createFetch({
      fetch,
      refreshAuth: () => Promise.resolve().then(() => api('/refresh')),
    });
    const outcome = expect(api('/')).rejects.toMatchObject(SIGNED_OUT);
    await vi.advanceTimersByTimeAsync(10_000);
    await outcome;
    expect(fetch).toHaveBeenCalledTimes(2);
  });
});
