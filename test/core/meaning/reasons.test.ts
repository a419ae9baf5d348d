import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { ApiError, parseError } from 'react-error-envelope/core';
import { describe, expect, test } from 'vitest';
import en from '../../../locales/en.json';
import { expand } from '../../../src/core/meaning/language/phrases';
import { REASONS } from '../../../src/core/meaning/reasons/table';
import { errorFor } from './respond';
import { DATA } from './sayings/data';
import { PAYMENT } from './sayings/payment';
import { REQUEST } from './sayings/request';
import { SIGN_IN } from './sayings/sign-in';

const SAYINGS = { ...SIGN_IN, ...PAYMENT, ...DATA, ...REQUEST };

describe.each(Object.keys(REASONS))('%s', (reason) => {
  const { says, nearMisses } = SAYINGS[reason];

  test('is found however it is said', () => {
    const found = says.map((line) => [line, errorFor(line).reason]);
    expect(found.filter(([, other]) => other !== reason)).toEqual([]);
  });

  test('has a stem in each of its phrases', () => {
    const { stems, phrases = [], openings = [], codes = [], hints } = REASONS[reason];
    const samples = [...phrases, ...openings, ...codes, ...(hints?.phrases ?? [])].flatMap(
      (phrase) => {
        const plain = expand(phrase).replace(/\(\?![^()]*(\([^()]*\))?\)|[$^]/g, '');
        return fc.sample(fc.stringMatching(new RegExp(`^(${plain})$`)), { seed: 1, numRuns: 40 });
      },
    );
    expect(samples.filter((sample) => !stems.test(sample))).toEqual([]);
  });

  test('is not found in a near miss', () => {
    expect(nearMisses.filter((line) => errorFor(line).reason === reason)).toEqual([]);
  });
});

describe('the evidence', () => {
  test.each([
    [422, '#<ActionController::InvalidAuthenticityToken: Refused>', 'page_expired'],
    [401, 'org.springframework.security.BadCredentialsException', 'wrong_credentials'],
    [403, 'App\\Exceptions\\AccountLockedException', 'account_locked'],
    [400, '#<TillShut: Invalid authenticity token>', undefined],
    [500, 'org.springframework.security.BadCredentialsException', undefined],
  ])('on a %i, the exception %s gives %s, and never shows', (status, exception, reason) => {
    const error = parseError({ status, exception }, { status });
    expect(error.reason).toBe(reason);
    expect(JSON.stringify(error)).not.toMatch(/Exception|#</);
  });

  test.each([
    [
      'a code beats the sentence',
      '403 mfa_required | Please sign in first.',
      'second_factor_required',
    ],
    ['a vague code yields to it', '409 CONFLICT | That name is taken.', 'already_exists'],
    ['a sentence beats the status', '423 Your account is locked.', 'account_locked'],
    ['a bare 401 says no more than its kind', '401', undefined],
  ])('%s', (_, line, reason) => {
    expect(errorFor(line).reason).toBe(reason);
  });

  test('includes the code that says why a card was declined', () => {
    const body = { error: { code: 'card_declined', decline_code: 'insufficient_funds' } };
    expect(parseError(body, { status: 402 }).reason).toBe('insufficient_funds');
  });

  test('includes a lone message about the whole form', () => {
    const body = { non_field_errors: ['Unable to log in with provided credentials.'] };
    expect(parseError(body, { status: 400 }).reason).toBe('wrong_credentials');
  });

  test('includes the rule that all field errors share', () => {
    const taken = { path: 'email', message: 'In use.', rule: 'taken' };
    const required = { path: 'name', message: 'Missing.', rule: 'required' };
    expect(errorFor('422', { fields: [taken] }).reason).toBe('already_exists');
    expect(errorFor('422 Email is taken.', { fields: [taken, required] }).reason).toBeUndefined();
  });

  test('leaves the kind, the code and the sentence as they are', () => {
    expect(errorFor('400 E42 | Invalid credentials')).toMatchObject({
      reason: 'wrong_credentials',
      kind: 'invalid',
      code: 'E42',
      serverMessage: 'Invalid credentials',
    });
  });
});

describe('a given reason', () => {
  test.each(['maintenance', 'seat_limit', 'constructor'])('%s is kept, also in JSON', (reason) => {
    const error = errorFor('401 Bad credentials', { reason });
    expect(error.reason).toBe(reason);
    expect(parseError(JSON.stringify(error)).reason).toBe(reason);
  });

  test('outlives the sentence that redaction removed', () => {
    const stored = JSON.stringify(errorFor('500 E11000 duplicate key error'));
    expect(stored).not.toContain('E11000');
    expect(parseError(stored).reason).toBe('already_exists');
  });
});

test.each([
  ['duplicate key value violates unique constraint "users_email_key"', 'email'],
  [
    'violates unique constraint "x"\nDETAIL: Key (org_id, slug)=(7, hush) already exists.',
    'org_id, slug',
  ],
  ['duplicate key value violates unique constraint "index_users_on_first_name"', 'first_name'],
  ["Duplicate entry 'hush' for key 'users.users_email_unique'", 'email'],
  ["Duplicate entry 'hush' for key 'users.card_no'", 'card_no'],
  ["Duplicate entry 'hush' for key 'PRIMARY'", undefined],
  [`Duplicate entry 'constraint "hush"' for key 'users.email'`, 'email'],
  ['E11000 duplicate key error collection: a.b index: email_1 dup key: { email: "hush" }', 'email'],
  ['Unique constraint failed on the fields: (`email`)', 'email'],
  ['UNIQUE constraint failed: users.handle', 'handle'],
])('of the unique violation %j, the column survives and the value does not', (dump, column) => {
  const error = new ApiError(dump, { status: 500 });
  expect(error.reason).toBe('already_exists');
  expect(error.details?.column).toBe(column);
  expect(JSON.stringify(error)).not.toContain('hush');
});

test('the manual lists every reason with an example and its button', () => {
  const rows = [...readFileSync('docs/reasons.md', 'utf8').matchAll(/^\| `(\w+)` +\|(.*)\|$/gm)];
  const listed = rows.map(([, reason, cells]) => {
    const [example, , button] = cells.split('|').map((cell) => cell.trim());
    return [reason, errorFor(example.replaceAll('`', '')).reason, button];
  });
  const expected = Object.entries(REASONS).map(([reason, { action }]) => [
    reason,
    reason,
    en.labels[action] ?? 'None',
  ]);
  expect(listed.sort()).toEqual(expected.sort());
});
