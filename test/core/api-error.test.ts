import { ApiError, isApiError, parseError, type ErrorKind } from 'react-error-envelope/core';
import { describe, expect, test, vi } from 'vitest';

test('takes its message for the sentence of the server, and derives the rest', () => {
  const error = new ApiError('Slow down.', {
    status: 429,
    fields: [{ path: 'items[0][qty]', message: 'Too many' }],
    request: { method: 'post' },
  });

  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: 'ApiError',
    message: 'Slow down.',
    serverMessage: 'Slow down.',
    kind: 'rate_limited',
    code: 'http_429',
    retryable: true,
    fields: [{ path: 'items.0.qty', message: 'Too many' }],
    formErrors: [],
    request: { method: 'POST' },
  });
});

test.each([undefined, '', ' ', 'Not Found', '500 Internal Server Error'])(
  '%j is no sentence, but there is a message for logs',
  (message) => {
    const error = new ApiError(message);
    expect(error.serverMessage).toBeUndefined();
    expect(error.message).toMatch(/\S/);
  },
);

test('is recognised by another copy of the kit, and a look-alike is not', async () => {
  vi.resetModules();
  const copy = await import('react-error-envelope/core');
  const error = new ApiError('Gone.');

  expect(copy.ApiError).not.toBe(ApiError);
  expect(copy.isApiError(error)).toBe(true);
  expect(copy.parseError(error)).toBe(error);
  expect([null, 'ApiError', error.toJSON(), new Error('Gone.')].filter(isApiError)).toEqual([]);
});

describe('kind', () => {
  const byStatus: Record<string, number[]> = {
    invalid: [400, 405, 413, 419, 422],
    unauthenticated: [401],
    payment_required: [402],
    forbidden: [403],
    not_found: [404, 410],
    conflict: [409, 412],
    rate_limited: [429],
    timeout: [408, 504],
    unavailable: [502, 503],
    server: [500, 501, 599],
    unexpected: [200, 304],
  };
  test.each(Object.entries(byStatus))('is %s for the statuses %j', (kind, statuses) => {
    for (const status of statuses) expect(new ApiError('', { status }).kind).toBe(kind);
  });

  const byCode: Record<string, string> = {
    invalid:
      'VALIDATION validation_error invalid_request invalid_credentials invalid_idempotency_key period_closed app_error',
    unauthenticated: 'AUTH_MISSING AUTH_INVALID unauthorized authentication_failed invalid_token',
    payment_required: 'subscription_required theme_premium_required',
    forbidden: 'FORBIDDEN SCOPE_DENIED permission_denied',
    not_found: 'NOT_FOUND not_found',
    conflict: 'CONFLICT IDEMPOTENCY_MISMATCH IDEMPOTENCY_IN_PROGRESS idempotency_key_conflict',
    rate_limited: 'rate_limited quota_exceeded',
    unavailable: 'service_unavailable',
    server: 'INTERNAL NOT_IMPLEMENTED server_error internal_error workflow_crashed',
    unexpected: 'hook_error profile_required',
  };
  test.each(Object.entries(byCode))('is %s for a body without a status: %s', (kind, codes) => {
    for (const code of codes.split(' '))
      expect(parseError({ error: { code } })).toMatchObject({ code, kind });
  });

  test.each<[number, string, ErrorKind]>([
    [400, 'ThrottlingException', 'rate_limited'],
    [403, 'not_authenticated', 'unauthenticated'],
    [403, 'not_logged_in', 'unauthenticated'],
    [403, 'team_plan_required', 'payment_required'],
    [403, 'seats_required', 'payment_required'],
    [403, 'mfa_required', 'forbidden'],
    [403, 'approval_required', 'forbidden'],
    [400, 'plan_required', 'invalid'],
    [400, 'invalid_token', 'invalid'],
    [500, 'not_found', 'server'],
  ])('of a %i with the code %s is %s', (status, code, kind) => {
    expect(new ApiError('', { status, code }).kind).toBe(kind);
  });
});

test.each([
  [{ status: 503 }, true],
  [{ status: 503, retryable: false }, false],
  [{ status: 409 }, false],
  [{ status: 409, code: 'idempotency_key_in_progress' }, true],
  [{ status: 429, code: 'quota_exceeded' }, false],
  [{ status: 429, code: 'quota_exceeded', retryAfterMs: 0 }, true],
  [{ kind: 'network' as const }, true],
  [{ kind: 'cancelled' as const }, false],
])('retryable of %j is %s', (options, retryable) => {
  expect(new ApiError('', options).retryable).toBe(retryable);
});
