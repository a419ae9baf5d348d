import { describe, expect, it } from 'vitest';
import { ApiError, parseError } from '../../../src/core';

const OWN = 'That will not do for a gift order.';
const checkOf = ({ rule, params }) => ({ rule, params });
const read = (item, message = OWN) =>
  parseError({ errors: [{ field: 'motto', message, ...item }] }, { status: 422 }).fields[0];
const given = (issue) =>
  new ApiError('', { status: 422, fields: [{ path: 'motto', message: OWN, ...issue }] }).fields[0];

describe('the members beside a message', () => {
  it.each([
    [{ code: 'too_small', type: 'string', minimum: 4 }, 'minLength', { min: 4 }],
    [
      { code: 'too_small', origin: 'number', minimum: 0, inclusive: false },
      'greaterThan',
      { min: 0 },
    ],
    [
      { code: 'too_big', type: 'string', maximum: 4, exact: true },
      'exactLength',
      { min: 4, max: 4 },
    ],
    [{ code: 'too_big', origin: 'file', maximum: 9000 }, 'fileSize', { max: 9000 }],
    [
      { code: 'too_big', origin: 'date', maximum: Date.UTC(2030, 0, 2) },
      'dateBefore',
      { max: '2030-01-02' },
    ],
    [{ validatorKey: 'max', validatorArgs: [12] }, 'max', { max: 12 }],
    [{ validatorKey: 'len', validatorArgs: [2, 9] }, 'lengthBetween', { min: 2, max: 9 }],
    [{ code: 'invalid_format', format: 'email' }, 'email', undefined],
    [{ code: 'invalid_type', expected: 'string', received: 'undefined' }, 'required', undefined],
    [{ keyword: 'maxItems', params: { limit: 2 } }, 'maxItems', { max: 2 }],
    [{ keyword: 'enum', params: { allowedValues: [1, 2] } }, 'choice', { options: ['1', '2'] }],
    [{ type: 'number.multiple', context: { multiple: 5, value: 7 } }, 'multipleOf', { step: 5 }],
    [{ type: 'min', params: { more: 3, value: 1 } }, 'greaterThan', { min: 3 }],
    [{ type: 'min', params: { min: 3, value: 'a' } }, 'minLength', { min: 3 }],
    [{ type: 'value_error.number.not_le', ctx: { limit_value: 6 } }, 'max', { max: 6 }],
    [{ type: 'min_length', requirement: 2, input: [] }, 'minItems', { min: 2 }],
    [
      { code: 'length', params: { min: 2, max: 8, value: 'a' } },
      'lengthBetween',
      { min: 2, max: 8 },
    ],
    [{ code: 'length', params: { equal: 5, value: 'a' } }, 'exactLength', { min: 5, max: 5 }],
    [{ code: 'range', params: { max: 8, value: 11 } }, 'max', { max: 8 }],
    [{ code: 'iban_checksum', params: { min: 8 } }, undefined, undefined],
  ])('give the rule of %j', (item, rule, params) => {
    expect(checkOf(read(item))).toEqual({ rule, params });
  });

  it('say what a stock sentence leaves out', () => {
    const sized = read({ code: 'Size', rejectedValue: [] }, 'size must be between 1 and 3');
    expect(checkOf(sized)).toEqual({ rule: 'minItems', params: { min: 1, max: 3 } });
    expect(read({ code: 'min_length', min: 5 }, 'is too short').params).toEqual({ min: 5 });
    expect(read({ code: 'isEmail' }, 'Invalid value').rule).toBe('email');
  });

  it('never put what was typed among the limits', () => {
    const typed = { value: 4711, input: 4711, received: 4711, actual: 4711, length: 4711 };
    for (const code of ['min', 'max_length', 'range', 'multiple_of', 'enum', 'date.min']) {
      expect(read({ code, ...typed, params: typed }).params).toBeUndefined();
    }
  });
});

describe('a code alone', () => {
  it.each([
    ['missing_field', 'required'],
    ['NotBlank', 'required'],
    ['value_error.missing', 'required'],
    ['validation.required', 'required'],
    ['minLength', 'minLength'],
    ['string_too_long', 'maxLength'],
    ['greater_than_equal', 'min'],
    ['number.max', 'max'],
    ['isEmail', 'email'],
    ['user.invalid_email', 'email'],
    ['int_parsing', 'integer'],
    ['not_a_number', 'number'],
    ['url_parsing', 'url'],
    ['invalid_choice', 'choice'],
    ['string_pattern_mismatch', 'format'],
    ['EMAIL_TAKEN', 'taken'],
    ['blank', 'required'],
    ['disposable_email', undefined],
    ['uniqueItems', undefined],
  ])('%s is %s', (message, rule) => {
    expect(given({ message }).rule).toBe(rule);
  });
});

describe('a given or stored rule', () => {
  it('wins over the sentence', () => {
    const issue = { message: 'Required', rule: 'minLength', params: { min: 3 } };
    expect(given(issue)).toEqual({ path: 'motto', ...issue });
  });

  it.each([
    [{ rule: 'constructor', params: { min: 1 } }, undefined, undefined],
    [{ rule: 'min', params: 'many' }, 'min', undefined],
    [{ rule: 'min', params: { min: NaN } }, 'min', undefined],
    [{ rule: 'min', params: { min: 2, value: 'typed' } }, 'min', { min: 2 }],
    [{ rule: 'dateAfter', params: { min: '2030-13-45' } }, 'dateAfter', undefined],
    [{ rule: 'choice', params: { options: [{}] } }, 'choice', undefined],
    [
      { rule: 'choice', params: { options: ['ghp_0123456789abcdef'] } },
      'choice',
      { options: ['[redacted]'] },
    ],
  ])('is checked: %j', (issue, rule, params) => {
    expect(checkOf(given(issue))).toEqual({ rule, params });
  });

  it('comes back from JSON, where the body’s members are gone', () => {
    const body = { errors: [{ field: 'motto', message: OWN, code: 'max_length', max: 9 }] };
    const stored = JSON.parse(JSON.stringify(parseError(body, { status: 422 })));
    expect(parseError(stored).fields).toEqual([
      { path: 'motto', message: OWN, code: 'max_length', rule: 'maxLength', params: { max: 9 } },
    ]);
  });
});
