import { createFetch, type CreateFetchOptions } from 'react-error-envelope/core';
import { describe, expect, it, vi } from 'vitest';
import { serve } from '../../support/server';
import { jwt, post } from './bodies';
import { OUTSTANDING, startDraftServer, type Fate, type Reply } from './draft-server';

const LOST: Fate = { lose: 'response' };
const patch = (body: string, headers = {}) => ({ method: 'PATCH', body, headers });

/** `send` resolves to the error too, since these tests count at the server. */
async function setUp(fates: Fate[], options: CreateFetchOptions & { whileRunning?: Reply } = {}) {
  const server = await startDraftServer(options);
  server.fates = fates;
  const api = createFetch({ idempotencyKeys: true, ...options });
  const send = (init: RequestInit = post(), path = '/') =>
    api(server.url + path, init).catch((error) => error);
  const bodies = () => server.applied.map(({ body }) => body);
  const keyCount = () => new Set(server.received.map(({ key }) => key)).size;
  return { server, send, bodies, keyCount };
}

describe('a write whose outcome is in doubt', () => {
  it.each<[string, Reply]>([
    ["the draft's problem", OUTSTANDING],
    ['no body', { status: 409 }],
    ['an empty problem', { status: 409, body: {} }],
    ['the status phrase', { status: 409, body: { message: 'Conflict' } }],
    ['a code', { status: 409, body: { error: { code: 'idempotency_key_in_use' } } }],
    ['a code for a conflict', { status: 409, body: { code: 'IdempotencyConflict' } }],
    ['a code for a duplicate', { status: 409, body: { code: 'duplicate_request' } }],
    ['a sentence', { status: 409, body: { message: 'This request already exists.' } }],
    ['a race', { status: 409, body: { message: 'Conflict with a concurrent request' } }],
  ])('is still running when its repeat gets a 409 with %s', async (_, whileRunning) => {
    const timeout = new AbortController();
    const stall = () => timeout.abort(new DOMException('Too slow', 'TimeoutError'));
    const { server, send, bodies, keyCount } = await setUp([{ stall }], { whileRunning });

    expect(await send({ ...post(), signal: timeout.signal })).toMatchObject({ kind: 'timeout' });
    expect(await send()).toMatchObject({ status: 409, reason: 'in_progress', retryable: true });
    server.finish();
    expect((await send()).ok).toBe(true);
    expect(keyCount()).toBe(1);
    expect(bodies()).toEqual(['pay']);
  });

  it.each<Reply>([
    { status: 403, body: { detail: 'CSRF Failed: CSRF token missing.' } },
    { status: 419, body: { message: 'CSRF token mismatch.' } },
    { status: 422, body: '<h1>The change you wanted was rejected.</h1>' },
    { status: 400 },
    { status: 400, body: { code: 'quota_exceeded' } },
    { status: 401 },
    { status: 402 },
    { status: 402, body: { message: 'You have run out of credits.' } },
    { status: 402, body: { code: 'subscription_required' } },
    { status: 403, body: { errors: { workspace: ['is read-only'] } } },
    { status: 422, body: { message: 'Invalid authenticity token' } },
    { status: 422, body: { code: 'account_locked' } },
    { status: 400, body: { errors: { csrf_token: ['The CSRF token has expired.'] } } },
    { status: 404 },
    { status: 405 },
    { status: 409, body: { message: 'The workspace is being moved.' } },
    { status: 413 },
    { status: 423 },
    { status: 429, body: { code: 'quota_exceeded' } },
  ])('keeps its key when a repeat is turned away with %j', async (gate) => {
    const { send, bodies } = await setUp([LOST, { gate }, { gate }]);
    for (const status of [undefined, gate.status, gate.status, 200]) {
      expect((await send()).status).toBe(status);
    }
    expect(bodies()).toEqual(['pay']);
  });

  it.each<Reply>([
    { status: 422 },
    { status: 400, body: { errors: { amount: ['is too high'] } } },
    { status: 402, body: { error: { code: 'card_declined' } } },
    { status: 403, headers: { 'Idempotent-Replayed': 'true' } },
    { status: 409, headers: { 'Idempotent-Replayed': 'true' } },
  ])('ends when the server replays its refusal, %j', async (refusal) => {
    const { send, bodies } = await setUp([{ refusal, ...LOST }]);
    await send();
    expect(await send()).toMatchObject({ status: refusal.status, retryable: false });
    await send();
    expect(bodies()).toEqual(['pay']);
  });

  it.each([408, 499])('is one that got a %i, since the work may go on', async (status) => {
    const { send, keyCount } = await setUp([{ gate: { status } }, { gate: { status: 403 } }]);
    await send();
    await send();
    await send();
    expect(keyCount()).toBe(1);
  });

  it('keeps its key when it is aborted and sent again in the same tick', async () => {
    const controller = new AbortController();
    let again;
    const stall = () => {
      controller.abort();
      again = send();
      server.finish();
    };
    const { server, send, bodies } = await setUp([{ stall }]);
    await send({ ...post(), signal: controller.signal });
    expect((await again).ok).toBe(true);
    expect(bodies()).toEqual(['pay']);
  });

  it('is sent once when it is aborted in the tick of its call, and sent again', async () => {
    const { server, send } = await setUp([]);
    const controller = new AbortController();
    const first = send({ ...post(), signal: controller.signal });
    controller.abort();
    await Promise.all([first, send()]);
    expect(server.received).toHaveLength(1);
  });

  it('keeps its key when it is aborted while its token is renewed', async () => {
    const controller = new AbortController();
    const refreshAuth = () => (controller.abort(), { Authorization: 'new' });
    const { server, send, bodies } = await setUp([LOST], { refreshAuth });
    await send(post('pay', { Authorization: 'old' }));
    server.token = 'new';
    await send({ ...post('pay', { Authorization: 'old' }), signal: controller.signal });
    await send(post('pay', { Authorization: 'new' }));
    expect(bodies()).toEqual(['pay']);
  });
});

it.each([
  ['keeps the key of a success whose body breaks off', { 'Content-Length': '99' }, 1],
  ['ends the key of a success whose body is whole, but no JSON', {}, 2],
])('%s', async (_, headers, keyCount) => {
  const keys = new Set();
  const url = await serve((request, response) => {
    keys.add(request.headers['idempotency-key']);
    response.writeHead(201, headers).end('Created', () => request.socket.end());
  });
  const api = createFetch({ idempotencyKeys: true });
  const pay = async () => (await api(url, post('pay', { Connection: 'close' }))).json();
  await expect(pay()).rejects.toThrow();
  await expect(pay()).rejects.toThrow();
  expect(keys.size).toBe(keyCount);
});

it('ends the key of a success whose body is read twice', async () => {
  const { send, bodies } = await setUp([]);
  const response = await send();
  await response.json();
  await expect(response.json()).rejects.toThrow(TypeError);
  await send();
  expect(bodies()).toEqual(['pay', 'pay']);
});

it("leaves the readers of an app's own response working", async () => {
  const fetch = vi.fn().mockResolvedValue({ status: 200, json: (revive) => revive('paid') });
  const { send } = await setUp([], { fetch });
  expect(await (await send()).json((text) => text.toUpperCase())).toBe('PAID');
});

it('takes a 409 to a first attempt for a conflict', async () => {
  const { send, bodies } = await setUp([{ refusal: { status: 409 } }]);
  expect(await send()).toMatchObject({ kind: 'conflict', retryable: false });
  await send();
  expect(bodies()).toEqual(['pay']);
});

describe('a change of mind', () => {
  it.each<[string, RequestInit, RequestInit, Fate]>([
    ['a PATCH', patch('off'), patch('on'), {}],
    ['a PATCH that is lost too', patch('off'), patch('on'), LOST],
    ["a PATCH with the app's key", patch('off'), patch('on', { 'Idempotency-Key': 'k' }), {}],
    ['a PUT', patch('off'), { method: 'PUT', body: 'on' }, {}],
    ['a DELETE', post('off'), { method: 'DELETE', body: 'on' }, {}],
  ])('by %s makes the first write new again', async (_, first, second, fate) => {
    const { send, bodies } = await setUp([LOST, fate]);
    for (const init of [first, second, first]) {
      await send(init);
    }
    expect(bodies()).toEqual(['off', 'on', 'off']);
  });

  it.each<[string, RequestInit, RequestInit, string]>([
    ['another item', post('milk'), post('eggs'), '/'],
    ['another resource', patch('milk'), patch('eggs'), '/?id=2'],
    ['another workspace', patch('milk'), patch('eggs', { 'X-Workspace': '2' }), '/'],
  ])('is not shown by a write to %s', async (_, first, second, path) => {
    const { send, bodies } = await setUp([LOST]);
    await send(first);
    await send(second, path);
    await send(first);
    expect(bodies()).toEqual(['milk', 'eggs']);
  });
});

describe('the same body with another header', () => {
  async function countWrites(name: string, values: string[]) {
    const { send, bodies } = await setUp([LOST]);
    for (const value of values) {
      await send(post('pay', { [name]: value }));
    }
    return bodies().length;
  }

  it.each([
    ...['X-Workspace', 'X-Project-Id', 'Shop', 'X-Hasura-Role', 'X-Amz-Target', 'X-Space-Id'],
    ...['Content-Profile', 'Content-Range', 'Content-Disposition', 'Content-Language', 'Prefer'],
  ])('is another write for %s', async (name) =>
    expect(await countWrites(name, ['1', '2'])).toBe(2),
  );

  it.each([
    ...['traceparent', 'sentry-trace', 'X-B3-Sampled', 'X-Request-ID', 'X-Retry-Count'],
    ...['X-Timestamp', 'X-Amz-Date', 'X-CSRFToken', 'DPoP', 'Accept-Language', 'If-Match'],
    ...['X-Request-UUID', 'X-Correlation', 'Content-Type', 'Content-Digest'],
  ])('is the same write for %s', async (name) => {
    expect(await countWrites(name, ['1', '2'])).toBe(1);
  });

  it.each<[string, (id: string) => object]>([
    ['workspace', (id) => ({ org_id: id })],
    ['organisation, as Clerk writes it', (id) => ({ o: { id, rol: 'admin' } })],
    ['tenant, with a prefix', (id) => ({ 'custom:tenant_id': id })],
    ['company, in a nested claim', (id) => ({ app_metadata: { companyId: id } })],
  ])('is another write for a token that names another %s', async (_, claimsOf) => {
    const tokens = ['1', '2'].map((id) => `Bearer ${jwt({ sub: 'ann', ...claimsOf(id) })}`);
    expect(await countWrites('Authorization', tokens)).toBe(2);
  });
});

describe('a renewal that brings the token of someone else', () => {
  const as = (claims: object) => ({ Authorization: `Bearer ${jwt(claims)}` });
  const ann = { sub: 'ann', org_id: 1 };

  async function renewAs(claims: object, fates: Fate[] = []) {
    const setup = await setUp(fates, { refreshAuth: () => as(claims) });
    return { ...setup, expire: () => (setup.server.token = as(claims).Authorization) };
  }

  it.each([{ sub: 'bob' }, { ...ann, org_id: 2 }])('does not write as %j', async (claims) => {
    const { send, bodies, expire } = await renewAs(claims);
    expire();
    expect(await send(post('pay', as(ann)))).toMatchObject({ status: 401 });
    expect(bodies()).toEqual([]);
  });

  it('does not hand them a key', async () => {
    const { send, bodies, expire } = await renewAs({ sub: 'bob' }, [LOST]);
    await send(post('pay', as(ann)));
    expire();
    await send({ headers: as(ann) }, '/401');
    await send(post('pay', as({ sub: 'bob' })));
    expect(bodies()).toEqual(['pay', 'pay']);
  });

  it('is not one that adds a claim, or has another token id', async () => {
    const { send, bodies, expire } = await renewAs({ ...ann, org_id: '1', team_id: 7, tid: 2 });
    expire();
    await send(post('pay', as({ ...ann, tid: 1 })));
    expect(bodies()).toEqual(['pay']);
  });
});

describe('what the app changes after the call', () => {
  it.each<[string, (bytes: Uint8Array<ArrayBuffer>) => BodyInit, string]>([
    ['bytes', (bytes) => bytes, 'forty'],
    ['a buffer', (bytes) => bytes.buffer, 'forty'],
    ['a part of a buffer', (bytes) => new DataView(bytes.buffer, 1, 3), 'ort'],
    ["Node's Buffer", (bytes) => Buffer.from(bytes.buffer), 'forty'],
  ])('is not sent: %s', async (_, toBody, expected) => {
    const { send, bodies } = await setUp([]);
    const bytes = new TextEncoder().encode('forty');
    const call = send(post(toBody(bytes)));
    bytes.fill(33);
    await call;
    expect(bodies()).toEqual([expected]);
  });

  it('is not in the replay after a renewal', async () => {
    const options = { idempotencyKeys: false, refreshAuth() {} };
    const { server, send } = await setUp([{ gate: { status: 401 } }], options);
    const bytes = new TextEncoder().encode('forty');
    const headers = { 'X-Workspace': '1' };
    const call = send(post(bytes, headers));
    bytes.fill(33);
    headers['X-Workspace'] = '2';
    await call;
    expect(server.applied).toMatchObject([{ body: 'forty', workspace: '1' }]);
  });
});

describe('a write that redirects to a page that fails', () => {
  it.each([true, false])('is not replayed after a renewal, with keys %s', async (keys) => {
    const refreshAuth = vi.fn();
    const options = { refreshAuth, idempotencyKeys: keys };
    const { server, send } = await setUp([{ redirectTo: 401 }], options);
    expect(await send()).toMatchObject({ status: 401, request: { redirected: true } });
    expect(refreshAuth).toHaveBeenCalledOnce();
    expect(server.received).toHaveLength(1);
  });

  it.each([401, 404, 422])('keeps its key after a %i', async (redirectTo) => {
    const { send, bodies } = await setUp([{ redirectTo }]);
    await send();
    await send();
    expect(bodies()).toEqual(['pay']);
  });
});
