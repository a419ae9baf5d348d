import { expect, test } from 'vitest';
import { retriesByItself } from '../../../src/core/recovery/retry-rules';
import { errorFor } from './respond';

test.each([
  ['503 maintenance_mode', {}, true],
  ['409 idempotency_key_in_use', {}, true],
  ['409 VERSION_CONFLICT', { retryable: true }, true],
  ['400 You exceeded your current quota.', { retryAfterMs: 2000 }, true],
  ['429 You exceeded your current quota.', {}, false],
  ['429 account_locked', { retryAfterMs: 2000 }, false],
  ['500 duplicate key value violates unique constraint', {}, false],
  ['500 Invalid credentials', {}, false],
])('%s with %j is tried again by itself: %s', (line, options, expected) => {
  expect(retriesByItself(errorFor(line, options), 0)).toBe(expected);
});
