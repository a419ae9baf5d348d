import { describe, expect, it } from 'vitest';
import { ApiError } from '../../../src/core';
import { sortMessage } from '../../../src/core/meaning/rules/sort-message';
import { OWN_MESSAGES, STOCK_MESSAGES } from './stock-messages';

/** These end in whatever the parser had to say. */
const PARSER_DUMP = /^json: |^The JSON value/;

const read = (message, path = 'code_name') =>
  new ApiError('', { status: 422, fields: [{ path, message }] }).fields[0];

describe.each(Object.entries(STOCK_MESSAGES))('the messages of %s', (_, rows) => {
  const cases = rows.map(([message, rule, params, path]) => ({ message, rule, params, path }));

  it.each(cases)('read $message', ({ message, rule, params, path }) => {
    const issue = read(message, path);
    expect({ rule: issue.rule, params: issue.params }).toEqual({ rule, params });
    expect(sortMessage(issue)).not.toBe('own');
  });

  it('are the app’s own with one more clause', () => {
    const longer = cases
      .filter(({ message }) => !PARSER_DUMP.test(message))
      .map(({ message, path }) => read(`${message.replace(/\.$/, '')} for gift orders`, path))
      .filter((issue) => sortMessage(issue) !== 'own');
    expect(longer.map(({ message }) => message)).toEqual([]);
  });
});

it.each(OWN_MESSAGES)('takes "%s" for the app’s own', (message, path) => {
  expect(sortMessage({ path, message })).toBe('own');
  expect(read(message, path)?.rule).toBeUndefined();
});

it.each([
  ['stock', 'This field is required.'],
  ['stock', 'is too short (minimum is 3 characters)'],
  ['stock', 'Ensure this value has at most 9 characters (it has 12).'],
  ['stock', 'The code name must be a date after 2030-01-02.'],
  ['stock', 'Enter a valid e-mail address.'],
  ['technical', 'should be at least 3 character(s)'],
  ['technical', 'must NOT have more than 2 items'],
  ['technical', 'must be <= 4'],
  ['technical', 'code_name must be at least 4'],
  ['technical', 'Not a valid string.'],
  ['technical', 'Expected number'],
  ['technical', 'size must be between 0 and 9'],
  ['technical', 'validation.required'],
  ['technical', '[redacted]'],
  ['technical', ' '],
])('sorts as %s: "%s"', (sort, message) => {
  expect(sortMessage({ path: 'code_name', message })).toBe(sort);
});

it('reads one sentence anew for each field', () => {
  const paths = ['rows.0.price', 'rows.1.price', 'rows.1.total'];
  const rules = paths.map((path) => read('Price is required', path).rule);
  expect(rules).toEqual(['required', 'required', undefined]);
});

it('knows a stock sentence around a long value', () => {
  expect(read(`'${'so long '.repeat(900)}' is too long`).rule).toBe('maxLength');
});

it('lives through any order of a stock sentence’s words', () => {
  const words = Object.values(STOCK_MESSAGES).flatMap((rows) =>
    rows.flatMap(([message]) => String(message).split(' ')),
  );
  let seed = 7;
  const next = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const sorts = new Set();
  for (let round = 0; round < 3000; round++) {
    const message = Array.from({ length: 1 + next(6) }, () => words[next(words.length)]).join(' ');
    sorts.add(sortMessage({ path: 'code_name', message }));
  }
  expect([...sorts].sort()).toEqual(['own', 'stock', 'technical']);
});
