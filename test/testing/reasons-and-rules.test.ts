import { readError } from 'react-error-envelope/core';
import { createErrorResponse } from 'react-error-envelope/testing';
import { expect, test } from 'vitest';
import { REASONS } from '../../src/core/meaning/reasons/table';

const ENVELOPES = ['nested', 'flat', 'outer-id', 'snake', 'versioned'];
const read = (options) => readError(createErrorResponse(options));

test.each(Object.keys(REASONS))(
  'builds %s, in any envelope and beside any code',
  async (reason) => {
    const variants = [...ENVELOPES.map((envelope) => ({ envelope })), { code: 'E42' }];
    const errors = await Promise.all(variants.map((variant) => read({ reason, ...variant })));
    expect(errors.map((error) => error.reason)).toEqual(variants.map(() => reason));
  },
);

const PLAIN_RULES =
  'required accepted integer number text boolean email url phone uuid date choice format taken mismatch fileType weakPassword notAllowed invalid';

test.each([
  ...PLAIN_RULES.split(' ').map((rule) => [rule, undefined]),
  ...['minLength', 'min', 'greaterThan', 'minItems'].map((rule) => [rule, { min: 3 }]),
  ...['maxLength', 'max', 'lessThan', 'maxItems', 'fileSize'].map((rule) => [rule, { max: 4000 }]),
  ...['lengthBetween', 'between'].map((rule) => [rule, { min: 3, max: 9 }]),
  ['dateAfter', { min: '2031-05-04', exclusiveMin: true }],
  ['dateBefore', { max: '2031-05-04', exclusiveMax: true }],
  ['exactLength', { min: 4, max: 4 }],
  ['multipleOf', { step: 3 }],
  ['choice', { options: ['red', 'blue'] }],
  ['fileType', { types: ['pdf', 'png'] }],
])('builds the rule %s with %j', async (rule, params) => {
  const { fields } = await read({ rules: [{ path: 'a.b', rule, params }] });
  expect(fields).toMatchObject([{ path: 'a.b', rule }]);
  expect(fields[0].params).toEqual(params);
});

test('gives a field error that has only a rule its sentence', async () => {
  const { fields } = await read({ fields: [{ path: 'email', message: '', rule: 'taken' }] });
  expect(fields).toMatchObject([{ path: 'email', rule: 'taken' }]);
});

test('names the reasons and the rules, given one that there is not', () => {
  expect(() => createErrorResponse({ reason: 'card_lost' })).toThrow(/"card_lost".*card_declined/);
  expect(() => createErrorResponse({ rules: [{ path: 'a', rule: 'big' }] })).toThrow(/"big".*min/);
});
