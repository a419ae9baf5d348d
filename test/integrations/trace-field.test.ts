import { expect, test } from 'vitest';
import { createFieldTracer } from '../../src/integrations/server-errors/trace-field';
import { snapshotOf } from '../../src/integrations/server-errors/value-snapshot';

const list = (skus) => snapshotOf({ items: [...skus].map((sku) => ({ sku })) });

test.each([
  ['ABC', 'BC', { name: 'items.0.sku', doubt: undefined }],
  ['ABC', 'AC', undefined],
  ['AXX', 'XX', { name: 'items.0.sku', doubt: undefined }],
  ['AXX', 'XXN', { name: 'items.0.sku', doubt: undefined }],
  ['XXX', 'XX', { doubt: 'mayBeRemoved' }],
  ['AX', 'AXX', { name: 'items.1.sku', doubt: 'probablyStayed' }],
  ['AB', 'AN', { name: 'items.1.sku', isEdited: true }],
])('the second row of %s, which becomes %s', (before, after, expected) => {
  const trace = createFieldTracer(list(before), list(after))('items.1.sku');
  expect(trace).toEqual(expected && expect.objectContaining(expected));
});

test('a row is followed through a list inside a list', () => {
  const before = snapshotOf({ orders: [{ tags: ['a'] }, { tags: ['b', 'c'] }] });
  const after = snapshotOf({ orders: [{ tags: ['b', 'c'] }] });
  expect(createFieldTracer(before, after)('orders.1.tags.1').name).toBe('orders.0.tags.1');
});
