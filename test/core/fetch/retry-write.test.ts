import { MutationObserver, QueryClient } from '@tanstack/react-query';
import { createFetch } from 'react-error-envelope/core';
import { retryWrite } from 'react-error-envelope/query';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { jwt, post } from './bodies';
import { startDraftServer, type Fate } from './draft-server';

const LOST: Fate = { lose: 'response' };

function mutate(mutationFn: () => Promise<unknown>, options = {}, client = new QueryClient()) {
  const all = { mutationFn, ...retryWrite(), retryDelay: 0, ...options };
  return new MutationObserver(client, all).mutate();
}

async function setUp(...fates: Fate[]) {
  const server = await startDraftServer({ whileRunning: { status: 409 } });
  server.fates = fates;
  const api = createFetch({ idempotencyKeys: true });
  const send = (init: RequestInit) => api(server.url, init);
  return { server, send, bodies: () => server.applied.map(({ body }) => body) };
}

describe('retryWrite with createFetch', () => {
  it('waits out a first try that is still running', async () => {
    const timeout = new AbortController();
    const stall = () => timeout.abort(new DOMException('Too slow', 'TimeoutError'));
    const { server, send, bodies } = await setUp({ stall });
    const signals = [timeout.signal];
    await mutate(() => {
      if (server.received.length === 2) {
        server.finish();
      }
      return send({ ...post(), signal: signals.shift() });
    });
    expect(server.received).toHaveLength(3);
    expect(bodies()).toEqual(['pay']);
  });

  it.each([
    [429, false],
    [429, true],
    [503, true],
  ])('does not repeat a POST that redirects to a %i, with keys %s', async (status, keys) => {
    const { server } = await setUp({ redirectTo: status });
    const api = createFetch({ idempotencyKeys: keys });
    await expect(mutate(() => api(server.url, post()))).rejects.toMatchObject({ status });
    expect(server.received).toHaveLength(1);
  });

  it('does not undo a newer write by repeating one that was applied', async () => {
    const { send, bodies } = await setUp(LOST);
    let tries = 0;
    await mutate(async () => {
      // The reader switches it on while the retry of "off" waits.
      if (++tries === 2) {
        await send({ method: 'PATCH', body: 'on' });
      }
      return send({ method: 'PATCH', body: 'off' });
    });
    expect(bodies()).toEqual(['off', 'on']);
  });

  it('keeps the order of writes that share a scope', async () => {
    const { send, bodies } = await setUp({ lose: 'request' });
    const client = new QueryClient();
    const set = (body: string) =>
      mutate(() => send({ method: 'PATCH', body }), { scope: { id: 'setting' } }, client);
    await Promise.all([set('off'), set('on')]);
    expect(bodies()).toEqual(['off', 'on']);
  });

  it('writes once when a JWT is renewed between the tries', async () => {
    const { send, bodies } = await setUp(LOST);
    let exp = 0;
    await mutate(() => send(post('pay', { Authorization: jwt({ sub: 'ann', exp: exp++ }) })));
    expect(bodies()).toEqual(['pay']);
  });

  it('keeps the key for a retry that had to wait for more than twelve hours', async () => {
    const { send, bodies } = await setUp(LOST);
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    await mutate(() => {
      vi.setSystemTime(Date.now() + 13 * 3_600_000);
      return send(post());
    });
    expect(bodies()).toEqual(['pay']);
  });

  it('stops as soon as a try shows that the key does not last', async () => {
    const { send, bodies } = await setUp(LOST, LOST, LOST);
    let clock = 0;
    await expect(mutate(() => send(post(`pay at ${clock++}`)))).rejects.toThrow();
    expect(bodies()).toEqual(['pay at 0', 'pay at 1']);
  });

  it('goes on after rate limits, though each try has a new key', async () => {
    const limited = { gate: { status: 429 } };
    const { send, bodies } = await setUp(limited, limited);
    let clock = 0;
    await mutate(() => send(post(`pay at ${clock++}`)));
    expect(bodies()).toEqual(['pay at 2']);
  });

  it("writes once with the app's own key when an opaque token changes", async () => {
    const { send, bodies } = await setUp(LOST);
    let token = 0;
    await mutate(() => send(post('pay', { Authorization: `${token++}`, 'Idempotency-Key': 'k' })));
    expect(bodies()).toEqual(['pay']);
  });

  it("writes once with the app's own key when the body has a timestamp", async () => {
    const { send, bodies } = await setUp(LOST);
    let clock = 0;
    const call = mutate(() => send(post(`pay at ${clock++}`, { 'Idempotency-Key': 'k' })));
    await expect(call).rejects.toMatchObject({ status: 422 });
    expect(bodies()).toEqual(['pay at 0']);
  });
});
