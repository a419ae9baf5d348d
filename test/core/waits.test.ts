import { parseError } from 'react-error-envelope/core';
import { afterEach, expect, test, vi } from 'vitest';

const date = 'Sun, 06 Nov 2022 08:49:07 GMT';
const epoch = Date.parse(date) / 1000 + 30;

const waitOf = (headers: Record<string, string>, status = 429, body: unknown = '') =>
  parseError(body, { status, headers: { date, ...headers } }).retryAfterMs;

afterEach(() => void vi.unstubAllEnvs());

test.each<Record<string, string>>([
  { 'Retry-After': 'Sun Nov  6 08:49:37 2022' },
  { 'Retry-After': 'Sunday, 06-Nov-22 08:49:37 GMT' },
  { 'Retry-After': '2022-11-06T08:49:37Z' },
  { 'Retry-After': `${epoch}` },
  { 'Retry-After': '30', 'RateLimit-Reset': '900', 'RateLimit-Remaining': '0' },
  { RateLimit: '"api";r=0;t=30' },
  { RateLimit: '"day"; r=80; t=9000, "minute"; r=0; t=30, "second"; r=0; t=1' },
  { RateLimit: 'limit=100, remaining=0, reset=30' },
  { 'RateLimit-Reset': '30', 'RateLimit-Remaining': '0' },
  { 'RateLimit-Reset': '30' },
  { 'X-RateLimit-Reset': `${epoch}`, 'X-RateLimit-Remaining': '0' },
  { 'X-RateLimit-Reset': `${epoch * 1000}`, 'X-RateLimit-Remaining': '0' },
  { 'X-RateLimit-Reset': '2022-11-06T08:49:37.000Z', 'X-RateLimit-Remaining': '0' },
  { 'X-Rate-Limit-Reset': `${epoch}`, 'X-Rate-Limit-Remaining': '0' },
  { 'X-RateLimit-Reset-After': '30.0', 'X-RateLimit-Remaining': '0' },
])('%j is 30 seconds, also in New York', (headers) => {
  vi.stubEnv('TZ', 'America/New_York');
  expect(waitOf(headers)).toBe(30_000);
});

test.each<[number, Record<string, string>]>([
  [429, { RateLimit: '"api";r=4;t=30' }],
  [429, { 'X-RateLimit-Reset': '30', 'X-RateLimit-Remaining': '4' }],
  [429, { 'X-RateLimit-Reset': `${epoch - 60}`, 'X-RateLimit-Remaining': '0' }],
  [403, { 'X-RateLimit-Reset': '30' }],
  [422, { 'X-RateLimit-Reset': '30', 'X-RateLimit-Remaining': '0' }],
])('a %i with %j asks for no wait', (status, headers) => {
  expect(waitOf(headers, status)).toBeUndefined();
});

test.each([{ retryAfter: '30' }, { extras: { wait_seconds: 30 } }])(
  'the wait in %j wins over the end of the window',
  (body) => {
    expect(waitOf({ 'RateLimit-Reset': '900' }, 429, body)).toBe(30_000);
  },
);
