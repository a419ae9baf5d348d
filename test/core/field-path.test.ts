import { expect, test } from 'vitest';
import { toDottedPath } from '../../src/core/error/field-path';

test.each([
  ['items[0].qty', 'items.0.qty'],
  ['items[0][qty]', 'items.0.qty'],
  ["items['first name']", 'items.first name'],
  ['[0].qty', '0.qty'],
  ['tags[]', 'tags'],
  ['body.text', 'body.text'],
])('%s is %s', (name, path) => {
  expect(toDottedPath(name)).toBe(path);
});
