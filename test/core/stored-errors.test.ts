import { parseError, readError } from 'react-error-envelope/core';
import { expect, test } from 'vitest';

// Errors in this format are in apps' caches. Every later release must read it: do not edit it.
const FORMAT_1 = `{
  "apiError": 1,
  "message": "Check the invoice.",
  "kind": "invalid",
  "code": "validation_error",
  "status": 422,
  "serverMessage": "Check the invoice.",
  "serverLanguage": "en-GB",
  "requestId": "req_7",
  "retryable": true,
  "retryAfterMs": 1500,
  "receivedAt": 1767225600000,
  "fields": [{ "path": "items.0.qty", "message": "Order at least one.", "code": "too_small" }],
  "formErrors": ["The dates overlap."],
  "details": { "limit": 5 },
  "bodyProblem": "cut_off",
  "request": { "method": "POST", "idempotencyKey": "k-1" }
}`;
const stored = () => JSON.parse(FORMAT_1) as Record<string, unknown>;

test('format 1 is read whole, as data, as text and as a response', async () => {
  expect(parseError(stored()).toJSON()).toStrictEqual(stored());
  expect(parseError(FORMAT_1).toJSON()).toStrictEqual(stored());
  expect(await readError(new Response(FORMAT_1, { status: 422 }))).toMatchObject({
    code: 'validation_error',
    formErrors: ['The dates overlap.'],
  });
});

test("a bug's message does not turn into a sentence of the server", () => {
  const restored = parseError(parseError(new TypeError('x is not a function')).toJSON());
  expect(restored).toMatchObject({ kind: 'unexpected', message: 'x is not a function' });
  expect(restored.serverMessage).toBeUndefined();
});

test('stored JSON is redacted again', () => {
  const secret = 'sk-FAKE0000FAKE0000';
  const tampered = {
    ...stored(),
    message: secret,
    serverMessage: secret,
    fields: [{ path: 'a', message: secret }],
    formErrors: [secret],
    details: { note: secret },
    extra: secret,
  };
  expect(JSON.stringify(parseError(tampered))).not.toContain(secret);
});

test('a later format is read as far as it goes', () => {
  expect(parseError({ ...stored(), apiError: 2, kind: 'new_kind' })).toMatchObject({
    kind: 'invalid',
    requestId: 'req_7',
  });
});

test.each<[object, object]>([
  [{ fields: 'Too late' }, { fields: [], formErrors: ['Too late', 'The dates overlap.'] }],
  [
    { fields: [null, 7, { message: 'Too late' }, { path: 'a', code: 'taken' }], formErrors: 3 },
    { fields: [{ path: 'a', message: 'taken', code: 'taken' }], formErrors: ['Too late'] },
  ],
  [{ fields: { path: 'a', message: 'Bad' } }, { fields: [{ path: 'a', message: 'Bad' }] }],
  [{ retryable: 'yes' }, { retryable: false }],
  [
    { status: 'x', details: 'x', request: null },
    { kind: 'invalid', details: undefined },
  ],
])('the damage %j costs no more than itself', (damage, expected) => {
  expect(parseError({ ...stored(), ...damage })).toMatchObject({
    code: 'validation_error',
    serverMessage: 'Check the invoice.',
    requestId: 'req_7',
    ...expected,
  });
});

test('a body that wraps its error in "apiError" is no stored error', () => {
  expect(parseError({ apiError: { code: 'sold_out' } }).code).toBe('sold_out');
});
