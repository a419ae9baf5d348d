import { MutationObserver, QueryClient } from '@tanstack/react-query';
import axios from 'axios';
import ky from 'ky';
import { ofetch } from 'ofetch';
import { createFetch } from 'react-error-envelope';
import { retryDefaults, retryWrite } from 'react-error-envelope/query';
import { describe, expect, it, vi } from 'vitest';
import { LOST, startApi, type Answer } from '../../core/fetch/start-api';
import { outage } from '../../support/failures';

const CLIENTS = {
  createFetch: (url: string, method = 'GET', headers = {}) =>
    createFetch()(url, { method, headers }),
  axios: (url: string, method = 'GET', headers = {}) =>
    axios(url, { method, headers, adapter: 'http', proxy: false }),
  ky: (url: string, method = 'GET', headers = {}) => ky(url, { method, headers, retry: 0 }),
  ofetch: (url: string, method = 'GET', headers = {}) => ofetch(url, { method, headers, retry: 0 }),
};

const createClient = () => new QueryClient({ defaultOptions: retryDefaults() });
const mutate = (mutationFn: () => Promise<unknown>, options = {}) =>
  new MutationObserver(createClient(), { mutationFn, ...options, retryDelay: 0 }).mutate();

describe.each(Object.entries(CLIENTS))('with %s', (_, send) => {
  it.each<[Answer, number]>([
    [404, 1],
    [401, 1],
    [501, 1],
    [{ status: 429, retryAfterMs: 31_000 }, 1],
    [{ status: 429, retryAfterMs: 30_000 }, 4],
    [503, 4],
    [LOST, 4],
  ])('a query that gets %o is sent %i times', async (answer, count) => {
    const { url, requests } = await startApi(answer);
    const query = { queryKey: [], queryFn: () => send(url), retryDelay: 0 };
    await expect(createClient().fetchQuery(query)).rejects.toThrow();
    expect(requests).toHaveLength(count);
  });

  it.each([
    ['POST', 503, {}, 1],
    ['PATCH', 503, {}, 1],
    ['POST', LOST, {}, 1],
    ['POST', 429, {}, 4],
    ['POST', 503, { 'Idempotency-Key': 'order-7' }, 4],
    ['POST', 422, { 'Idempotency-Key': 'order-7' }, 1],
    ['PUT', 503, {}, 4],
    ['DELETE', 503, {}, 4],
  ] as const)('retryWrite sends a %s that gets %o with %j %i times', async (...row) => {
    const [method, answer, headers, count] = row;
    const { url, requests } = await startApi(answer);
    await expect(mutate(() => send(url, method, headers), retryWrite())).rejects.toThrow();
    expect(requests).toHaveLength(count);
  });
});

describe('retryDefaults', () => {
  const { retry, retryDelay } = retryDefaults().queries;

  it("follows the server's flag, and does not retry a bug", () => {
    expect(retry(0, outage({ retryable: false }))).toBe(false);
    expect(retry(0, outage({ status: 409, code: 'busy', retryable: true }))).toBe(true);
    expect(retry(0, new TypeError('x is not a function'))).toBe(false);
  });

  it('backs off, with jitter', () => {
    const delaysAt = (random: number) => {
      vi.spyOn(Math, 'random').mockReturnValue(random);
      return [0, 1, 2].map((count) => retryDelay(count, outage()));
    };
    expect(delaysAt(0)).toEqual([500, 1000, 2000]);
    expect(delaysAt(1)).toEqual([1000, 2000, 4000]);
  });

  it('never comes before Retry-After', () => {
    vi.spyOn(Math, 'random').mockReturnValue(0);
    expect(retryDelay(0, outage({ retryAfterMs: 9000 }))).toBeGreaterThan(9000);
  });

  it('leaves mutations alone, even after a 429', async () => {
    const { url, requests } = await startApi(429);
    await expect(mutate(() => CLIENTS.createFetch(url, 'PUT'))).rejects.toThrow();
    expect(requests).toHaveLength(1);
  });
});

it('retryWrite ends a payment with a lost response as one charge, and the next has a new key', async () => {
  const charged = new Set();
  const charging = (answer: Answer) => (request) => (charged.add(request.key), answer);
  const { url, keys } = await startApi(
    charging(LOST),
    { code: 'IDEMPOTENCY_IN_PROGRESS' },
    charging(200),
  );
  const api = createFetch({ idempotencyKeys: true });
  const pay = () => mutate(() => api(url, { method: 'POST', body: '40' }), retryWrite());

  await pay();
  expect(charged.size).toBe(1);
  expect(keys()).toEqual(Array(3).fill(keys()[0]));
  await pay();
  expect(charged.size).toBe(2);
});
