import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { describeWrite, digestPayload } from '../../../src/core/fetch/keys/write';
import { toOutgoing } from '../../../src/core/fetch/outgoing';
import { jwt, post } from './bodies';

it('remembers a write in a few bytes, with no URL, token or body in clear', async () => {
  const headers = { Authorization: `Bearer ${jwt({ sub: 'hush' })}`, 'X-Api-Key': 'hush' };
  const outgoing = toOutgoing('/orders?token=hush', post('hush'.repeat(1000), headers));
  const write = { ...describeWrite(outgoing), payload: await digestPayload(outgoing) };
  const remembered = inspect(write, { depth: null });
  expect(remembered).not.toMatch(/hush|eyJ|orders/);
  expect(remembered.length).toBeLessThan(400);
});
