import { readError } from 'react-error-envelope/core';
import { describe, expect, test } from 'vitest';
import { serve } from '../support/server';
import { HTTP_CLIENTS } from './support/http-clients.mjs';
import { nested } from './support/protocols.mjs';
import { answering, timeout, TYPED } from './support/request.mjs';
import { GRAPHQL_CLIENTS, RPC_CLIENTS } from './support/rpc-clients.mjs';
import { SDKS } from './support/sdks.mjs';

/**
 * A client is an object with these members:
 * - `send(url, signal)` makes a request, and throws or returns the failure.
 * - `timeOut(url)` does so with the client's own timeout, if it has one.
 * - `speaks` is the protocol of its servers, if that is not the nested envelope.
 * - `lacks` names what its failures do not hold: the `status`, `headers`, `code` or `fields` of a
 *   response, or any trace of a proxy's `page`, of a `timeout` or of an `abort`.
 */
const CLIENTS = { ...HTTP_CLIENTS, ...GRAPHQL_CLIENTS, ...RPC_CLIENTS, ...SDKS };

const REFUSALS = [
  {
    status: 422,
    kind: 'invalid',
    code: 'validation_error',
    message: 'The order cannot be placed like this.',
    fields: { email: ['We do not deliver to this address.'] },
  },
  { status: 429, kind: 'rate_limited', code: 'till_busy', message: 'One order a minute, please.' },
  { status: 503, kind: 'unavailable', code: 'stocktaking', message: 'We are counting the stock.' },
];

async function read(sent) {
  const error = await Promise.resolve(sent).then(readError, readError);
  expect(JSON.stringify(error)).not.toContain(TYPED);
  expect(JSON.stringify(error)).not.toContain('127.0.0.1');
  return error;
}

describe.each(Object.entries(CLIENTS))('%s', (_, { send, timeOut, speaks = nested, lacks }) => {
  const holds = (fact) => !lacks?.includes(fact);
  const ifHeld = (fact, members) => (holds(fact) ? members : {});

  test.each(REFUSALS)('a $status', async (refusal) => {
    const { status, kind, code, message, fields } = refusal;
    const error = await read(send(await answering(status, JSON.stringify(speaks(refusal)))));

    expect(error).toMatchObject({
      kind,
      serverMessage: message,
      retryable: status !== 422,
      ...ifHeld('status', { status }),
      ...ifHeld('code', { code }),
      ...ifHeld('headers', { requestId: 'h-1', retryAfterMs: 2000 }),
      ...ifHeld('fields', { fields: fields ? [{ path: 'email', message: fields.email[0] }] : [] }),
    });
  });

  test.each([
    ["a proxy's page", '<html><body><h1>No upstream</h1></body></html>'],
    ['no body', ''],
  ])('a 503 with %s', async (_, body) => {
    const error = await read(send(await answering(503, body, 'text/html')));

    expect(error).toMatchObject({
      serverMessage: undefined,
      ...ifHeld('page', { kind: 'unavailable', status: 503, retryable: true }),
    });
  });

  test('a dropped connection', async () => {
    const error = await read(send(await serve((request) => request.socket.destroy())));

    expect(error).toMatchObject({ kind: 'network', status: undefined, serverMessage: undefined });
  });

  if (holds('timeout')) {
    test('a timeout', async () => {
      const url = await serve(() => {});
      const error = await read(timeOut ? timeOut(url) : send(url, AbortSignal.timeout(timeout)));

      expect(error).toMatchObject({ kind: 'timeout', status: undefined, serverMessage: undefined });
    });
  }

  if (holds('abort')) {
    test('an abort', async () => {
      const controller = new AbortController();
      const error = await read(send(await serve(() => controller.abort()), controller.signal));

      expect(error).toMatchObject({ kind: 'cancelled', serverMessage: undefined });
    });
  }
});
