import { expect, test } from 'vitest';
import { createFieldMatcher, type FieldMap } from '../../src/core/match-field';

const cases: [string, string, string[], string | undefined, FieldMap?][] = [
  ['the same name', 'email', ['email', 'name'], 'email'],
  ['snake case', 'first_name', ['firstName'], 'firstName'],
  ['Pascal case', 'FirstName', ['first-name'], 'first-name'],
  ['a list row', 'Items.0.Qty', ['items.0.qty', 'items.1.qty'], 'items.0.qty'],
  ['a nested path for a flat name', 'address.zip', ['addressZip'], 'addressZip'],
  ['a separator before a digit', 'line_1', ['line1'], 'line1'],
  ['other digits', 'grid.1.1', ['grid.11'], undefined],
  ['other letters of another script', '名前', ['住所'], undefined],
  ['the exact name among look-alikes', 'user_id', ['userId', 'user_id'], 'user_id'],
  ['two look-alikes', 'UserID', ['userId', 'user_id'], undefined],
  ['two look-alikes below a field', 'a.UserID', ['a', 'a.userId', 'a.user_id'], undefined],
  ['the nearest ancestor', 'items.0.tags.2', ['items', 'items.0.tags'], 'items.0.tags'],
  ['an ancestor in another case', 'Home_Address.zip', ['homeAddress'], 'homeAddress'],
  ['a look-alike before an ancestor', 'a.zip_code', ['a', 'a.zipCode'], 'a.zipCode'],
  ['a descendant', 'address', ['address.zip'], undefined],
  ['a prefix that is no ancestor', 'emails', ['email'], undefined],
  ['the empty path', '', ['', 'email'], undefined],
  ['the map before the same name', 'name', ['name', 'title'], 'title', { name: 'title' }],
  ['the map with brackets', 'l.0.n', ['rows.0.qty'], 'rows.0.qty', { 'l[0].n': 'rows[0].qty' }],
  ['the map for a parent', 'lines.3.Qty', ['items.3.qty'], 'items.3.qty', { lines: 'items' }],
  ['the most specific entry', 'a.b', ['x.b', 'y'], 'y', { a: 'x', 'a.b': 'y' }],
  ['a map to no field', 'name', ['name'], undefined, { name: 'gone' }],
  ['a name on the prototype', 'constructor.name', ['name'], undefined, {}],
  ['a very deep path', `a${'.b'.repeat(100_000)}`, ['a'], 'a'],
];

test.each(cases)('matching: %s', (_, path, names, expected, fieldMap) => {
  expect(createFieldMatcher(new Set(names), fieldMap)(path)).toBe(expected);
});
