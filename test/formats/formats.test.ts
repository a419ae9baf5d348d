import { parseError, type ErrorFormat } from 'react-error-envelope/core';
import { vendorFormats } from 'react-error-envelope/formats';
import { describe, expect, test } from 'vitest';
import { checkSample } from '../core/responses/check-sample';
import { envelopes } from '../core/responses/envelopes';
import type { Sample } from '../core/responses/sample';
import { standards } from '../core/responses/standards';

const vendors: Sample[] = [
  {
    name: 'S3',
    status: 403,
    body: '<?xml version="1.0"?><Error><Code>Expired</Code><Message>A &amp; B are late.</Message><RequestId>X1</RequestId></Error>',
    expected: {
      code: 'Expired',
      serverMessage: 'A & B are late.',
      requestId: 'X1',
      bodyProblem: undefined,
    },
  },
  {
    name: 'AWS, with a namespaced type',
    status: 400,
    body: { __type: 'com.example.v1#TableNotFoundException', message: 'No such thing' },
    expected: { kind: 'not_found', code: 'TableNotFoundException', serverMessage: 'No such thing' },
  },
  {
    name: 'a bearer challenge',
    status: 401,
    headers: { 'WWW-Authenticate': 'Bearer error="invalid_token", error_description="It ran out"' },
    body: '',
    expected: { code: 'invalid_token', serverMessage: 'It ran out' },
  },
  {
    name: 'Fastify',
    status: 400,
    body: {
      code: 'FST_ERR_VALIDATION',
      message:
        "body/rooms/0 must have required property 'beds', querystring/page must be >= 1, body must be object",
    },
    expected: {
      fields: ["rooms.0.beds: must have required property 'beds'", 'page: must be >= 1'],
      formErrors: ['must be object'],
    },
  },
  {
    name: 'Firebase',
    status: 400,
    body: {
      error: {
        code: 400,
        message: 'WEAK_PASSWORD : Use six characters',
        errors: [{ message: 'WEAK_PASSWORD : Use six characters', reason: 'invalid' }],
      },
    },
    expected: { code: 'WEAK_PASSWORD', serverMessage: 'Use six characters', formErrors: [] },
  },
  {
    name: 'Google',
    status: 429,
    body: {
      error: {
        status: 'RESOURCE_EXHAUSTED',
        details: [
          { '@type': 'type.googleapis.com/google.rpc.RetryInfo', retryDelay: '1.5s' },
          { '@type': 'type.googleapis.com/google.rpc.RequestInfo', requestId: 'g-1' },
        ],
      },
    },
    expected: { code: 'RESOURCE_EXHAUSTED', retryAfterMs: 1500, requestId: 'g-1' },
  },
  {
    name: 'Kubernetes',
    status: 409,
    body: {
      kind: 'Status',
      status: 'Failure',
      reason: 'Conflict',
      message: 'It changed',
      details: { name: 'my pod' },
      code: 409,
    },
    expected: { code: 'Conflict', serverMessage: 'It changed' },
  },
  {
    name: 'NestJS',
    status: 400,
    body: {
      statusCode: 400,
      message: ['rooms.0.beds must be positive', 'property extra should not exist', 'Pick a day'],
    },
    expected: {
      fields: [
        'rooms.0.beds: rooms.0.beds must be positive',
        'extra: property extra should not exist',
      ],
      formErrors: ['Pick a day'],
    },
  },
  {
    name: 'PayPal',
    status: 500,
    body: { name: 'INTERNAL', debug_id: 'p-1' },
    expected: { code: 'INTERNAL', requestId: 'p-1' },
  },
  {
    name: 'Salesforce',
    status: 400,
    body: [{ errorCode: 'STRING_TOO_LONG', message: 'Shorten it', fields: ['Name'] }],
    expected: { code: 'STRING_TOO_LONG', fields: ['Name: Shorten it'] },
  },
  {
    name: 'Stripe',
    status: 500,
    headers: { 'Stripe-Should-Retry': 'false' },
    body: { error: { type: 'api_error' } },
    expected: { code: 'api_error', retryable: false },
  },
  {
    name: 'a wait in milliseconds',
    status: 429,
    headers: { 'Retry-After-Ms': '250' },
    body: {},
    expected: { retryable: true, retryAfterMs: 250 },
  },
  {
    name: 'DynamoDB, when it throttles',
    status: 400,
    body: { __type: 'com.example.v1#ProvisionedThroughputExceededException' },
    expected: { kind: 'rate_limited', retryable: true },
  },
  {
    name: 'GitHub, with no requests left',
    status: 403,
    headers: { 'X-GitHub-Request-Id': 'A:1', 'X-RateLimit-Remaining': '0' },
    body: { message: 'That was too many' },
    expected: { kind: 'rate_limited', requestId: 'A:1' },
  },
  {
    name: 'Heroku',
    status: 422,
    body: { id: 'invalid_params', message: 'That name is taken' },
    expected: { code: 'invalid_params' },
  },
  {
    name: 'Okta',
    status: 400,
    body: {
      errorCode: 'E1',
      errorSummary: 'Not saved',
      errorCauses: [{ errorSummary: 'login: taken' }],
    },
    expected: { code: 'E1', serverMessage: 'Not saved', fields: ['login: taken'] },
  },
  {
    name: 'Slack',
    status: 200,
    body: { ok: false, error: 'token_revoked' },
    expected: { kind: 'unauthenticated', code: 'token_revoked' },
  },
  {
    name: "Cloudflare's page",
    status: 502,
    headers: { 'CF-Ray': '8a-OSL' },
    body: '<html></html>',
    expected: { requestId: '8a-OSL' },
  },
  {
    name: 'an API behind Cloudflare, with an id of its own',
    status: 500,
    headers: { 'CF-Ray': '8a-OSL' },
    body: { request_id: 'own-1' },
    expected: { requestId: 'own-1' },
  },
];

describe('vendorFormats', () => {
  const check = (sample: Sample) => checkSample(sample, { formats: vendorFormats });
  test.each(vendors)('read $name', check);
  test.each([...envelopes, ...standards])('leave alone $name', check);
});

describe("an app's own format", () => {
  const body = { message: 'No luck.', oops: 'till_shut' };
  const parseWith = (...formats: ErrorFormat[]) =>
    parseError(body, { status: 400, headers: { 'X-Ticket': 't-1' }, formats });

  test('replaces what it knows, and the rest follows or stays', () => {
    const error = parseWith(({ body, status, headers }) => ({
      code: `${(body as { oops: string }).oops}_throttled_${status}`,
      requestId: headers.get('x-TICKET') ?? undefined,
      serverMessage: undefined,
    }));
    expect(error).toMatchObject({
      code: 'till_shut_throttled_400',
      kind: 'rate_limited',
      requestId: 't-1',
      serverMessage: 'No luck.',
    });
  });

  test('is skipped if it declines or throws, and the first answer wins', () => {
    const broken = () => {
      throw new Error('A bug');
    };
    expect(
      parseWith(
        () => undefined,
        broken,
        () => ({ code: 'first' }),
        () => ({ code: 'second' }),
      ).code,
    ).toBe('first');
  });

  test('is redacted like the rest', () => {
    expect(parseWith(() => ({ serverMessage: 'Sent sk-FAKE0000FAKE' })).serverMessage).toBe(
      'Sent [redacted]',
    );
  });
});
