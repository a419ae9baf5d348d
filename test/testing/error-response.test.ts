import fc from 'fast-check';
import { parseError, readError } from 'react-error-envelope/core';
import {
  buildErrorEnvelope,
  createErrorResponse,
  type Envelope,
  type ErrorResponseOptions,
} from 'react-error-envelope/testing';
import { describe, expect, test } from 'vitest';

const ENVELOPES: Envelope[] = ['nested', 'flat', 'outer-id', 'snake', 'versioned'];
const read = (options?: ErrorResponseOptions) => readError(createErrorResponse(options));

const common = { code: 'validation_error', message: 'Check it.', requestId: 'r-1' };
const fields = [
  { path: 'items.0.qty', message: 'Too low.' },
  { path: 'items.0.qty', message: 'Not whole.' },
];

test.each<[Envelope, unknown]>([
  [
    'nested',
    {
      error: {
        code: 'validation_error',
        message: 'Too low.',
        field: 'items.0.qty',
        requestId: 'r-1',
      },
    },
  ],
  [
    'flat',
    {
      status: 'error',
      code: 'validation_error',
      message: 'Check it.',
      request_id: 'r-1',
      details: { 'items.0.qty': 'Too low.' },
    },
  ],
  ['outer-id', { requestId: 'r-1', error: { code: 'validation_error', message: 'Check it.' } }],
  [
    'snake',
    {
      error: {
        code: 'validation_error',
        message: 'Check it.',
        request_id: 'r-1',
        details: { 'items.0.qty': ['Too low.', 'Not whole.'] },
      },
    },
  ],
  [
    'versioned',
    {
      schema_version: 1,
      error: {
        code: 'validation_error',
        message: 'Check it.',
        retryable: false,
        details: {
          errors: fields.map(({ message }) => ({ loc: ['body', 'items', 0, 'qty'], msg: message })),
        },
      },
    },
  ],
])('builds the %s envelope', (envelope, body) => {
  expect(buildErrorEnvelope({ ...common, envelope, fields })).toStrictEqual(body);
});

test.each<[ErrorResponseOptions | undefined, number, string]>([
  [undefined, 500, 'INTERNAL'],
  [{ status: 404 }, 404, 'NOT_FOUND'],
  [{ envelope: 'snake', status: 401 }, 401, 'authentication_failed'],
  [{ envelope: 'flat', fields }, 422, 'validation_error'],
  [{ status: 504 }, 504, 'http_504'],
  [{ retryAfterMs: 1000 }, 429, 'rate_limited'],
  [{ code: 'SCOPE_DENIED' }, 403, 'SCOPE_DENIED'],
  [{ code: 'NOT_IMPLEMENTED' }, 501, 'NOT_IMPLEMENTED'],
  [{ code: 'sold_out' }, 400, 'sold_out'],
])('%j is a %i with the code %s', async (options, status, code) => {
  expect(await read(options)).toMatchObject({ status, code });
});

test('each response has an id of its own, and takes more headers', async () => {
  const [first, second] = [await read(), await read({ headers: { 'Content-Language': 'de' } })];
  expect(first.requestId).not.toBe(second.requestId);
  expect(second.serverLanguage).toBe('de');
});

test('a body is read without its response', () => {
  expect(parseError(buildErrorEnvelope({ code: 'not_found' })).kind).toBe('not_found');
});

test('an unknown envelope is named, with the choices', () => {
  expect(() => buildErrorEnvelope({ envelope: 'legacy' as Envelope })).toThrow(
    /"legacy".*nested, flat/,
  );
});

describe.each(ENVELOPES)('%s is read back unchanged', (envelope) => {
  const seeded = { seed: 9457, numRuns: 150 };
  const sentence = fc.stringMatching(/^[A-Z][a-zäß]{1,8}( [a-z<{$]{1,8}){1,4}\.$/);
  const name = fc.constantFrom(
    'email',
    'code',
    'message',
    'status',
    'field',
    'body',
    'value',
    'type',
    'details',
    'password',
  );
  const path = fc
    .tuple(name, fc.constantFrom('', '.0', '.2.qty', '.title'))
    .map((parts) => parts.join(''));

  test('with any code, status, id, flag, wait and details', async () => {
    const options = fc.record({
      code: fc.stringMatching(/^[a-zA-Z]{1,9}[_.:/][a-z]{1,9}$/),
      status: fc.integer({ min: 400, max: 599 }),
      message: sentence,
      requestId: fc.oneof(fc.uuid(), fc.base64String({ minLength: 4 })),
      retryable: fc.boolean(),
      retryAfterMs: fc.nat(),
      details: fc.option(
        fc.record({ limit: fc.nat(), plan: sentence }, { noNullPrototype: true }),
        { nil: undefined },
      ),
    });
    await fc.assert(
      fc.asyncProperty(options, async ({ message, ...rest }) => {
        expect(await read({ ...rest, message, envelope })).toMatchObject({
          ...rest,
          serverMessage: message,
          fields: [],
        });
      }),
      seeded,
    );
  });

  test('with the fields that it can carry', async () => {
    const issues = fc.uniqueArray(fc.record({ path, message: sentence }), {
      minLength: 1,
      selector: (issue) => issue.path,
    });
    const carried = { nested: 1, 'outer-id': 0 }[envelope as string];
    await fc.assert(
      fc.asyncProperty(issues, async (fields) => {
        expect((await read({ envelope, fields })).fields).toEqual(fields.slice(0, carried));
      }),
      seeded,
    );
  });
});
