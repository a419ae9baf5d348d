import type { Sample } from './sample';

export const envelopes: Sample[] = [
  {
    name: 'nested, with a field',
    status: 400,
    headers: { 'X-Request-ID': 'from-a-proxy' },
    body: {
      error: {
        code: 'VALIDATION',
        message: 'Name the step.',
        field: 'steps[1].name',
        requestId: 'n-1',
        retryable: true,
      },
    },
    expected: {
      code: 'VALIDATION',
      requestId: 'n-1',
      retryable: true,
      fields: ['steps.1.name: Name the step.'],
      details: undefined,
    },
  },
  {
    name: 'nested, with a field in another script',
    status: 400,
    body: { error: { code: 'VALIDATION', message: 'Zu groß.', field: 'größe' } },
    expected: { fields: ['größe: Zu groß.'] },
  },
  {
    name: 'legacy',
    status: 404,
    headers: { 'X-Request-ID': 'l-1' },
    body: { error: 'That run is gone.' },
    expected: { code: 'http_404', serverMessage: 'That run is gone.', requestId: 'l-1' },
  },
  {
    name: 'flat, with fields that are named like its members',
    status: 422,
    body: {
      status: 'error',
      code: 'validation_error',
      message: 'Check it.',
      request_id: 'a+b=',
      details: { code: 'taken', message: 'is long' },
    },
    expected: {
      code: 'validation_error',
      serverMessage: 'Check it.',
      requestId: 'a+b=',
      fields: ['code: taken', 'message: is long'],
      details: undefined,
    },
  },
  {
    name: 'flat, with details that are no fields',
    status: 422,
    body: {
      status: 'error',
      code: 'period_closed',
      message: 'May is closed.',
      details: { period: 'May 2026' },
      limit: 3,
    },
    expected: { details: { period: 'May 2026', limit: 3 } },
  },
  {
    name: "outer-id, with another service's response",
    status: 400,
    body: {
      requestId: 'o-1',
      error: {
        code: 'VALIDATION',
        message: 'Refused.',
        details: { upstream: { statusCode: 503, error: 'Try later' } },
      },
    },
    expected: {
      kind: 'invalid',
      requestId: 'o-1',
      serverMessage: 'Refused.',
      details: { upstream: { statusCode: 503, error: 'Try later' } },
    },
  },
  {
    name: 'snake, with fields that are named like secrets and prototypes',
    status: 422,
    body: {
      error: {
        code: 'validation_error',
        message: 'Check it.',
        details: { password: ['Too short.', 'Add a digit.'], constructor: ['Needed.'] },
      },
    },
    expected: {
      fields: ['password: Too short.', 'password: Add a digit.', 'constructor: Needed.'],
    },
  },
  {
    name: 'versioned, with a named field',
    status: 422,
    body: {
      schema_version: 7,
      error: {
        code: 'validation_error',
        message: 'Use https.',
        retryable: false,
        details: { field: 'url', scheme: 'ftp' },
      },
    },
    expected: { fields: ['url: Use https.'], details: { field: 'url', scheme: 'ftp' } },
  },
  {
    name: 'members of the wrong type',
    status: 500,
    body: { error: { code: [], message: 4, requestId: {}, retryable: 'no' } },
    expected: { code: 'http_500', serverMessage: undefined, requestId: undefined, retryable: true },
  },
  {
    name: 'a wait in the body',
    status: 429,
    body: { error: { code: 'quota_exceeded', details: { retry_after: 2.5 } } },
    expected: { retryAfterMs: 2500, retryable: true, details: { retry_after: 2.5 } },
  },
];
