import { ApiError, parseError, readError } from 'react-error-envelope/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readFailure } from '../../src/core/read-error';

const MiB = 1024 * 1024;
const init = { status: 422, headers: { 'x-request-id': 'h-1' } };
const fromStatus = { code: 'http_422', requestId: 'h-1', fields: [] };

const ofSize = (bytes: number) => '{"code":"fits"}'.padEnd(bytes);
const ofDepth = (levels: number) =>
  `{"code":"fits","a":${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}}`;
const withFields = (count: number) =>
  JSON.stringify({
    code: 'fits',
    errors: Array.from({ length: count }, (_, at) => ({ field: `f${at}`, message: 'Bad' })),
  });

afterEach(() => void vi.useRealTimers());

describe.each([
  ['size', ofSize, 2 * MiB, 'too_large'],
  ['depth', ofDepth, 32, 'too_deep'],
  ['field errors', withFields, 10_000, 'too_large'],
])('the limit of %s', (_, build, limit, bodyProblem) => {
  test('is allowed, and the error survives JSON', async () => {
    const error = await readError(new Response(build(limit), init));
    expect(error).toMatchObject({ code: 'fits', bodyProblem: undefined });
    expect(parseError(error.toJSON()).toJSON()).toEqual(error.toJSON());
  });

  test('leaves the status and the headers when it is passed', async () => {
    const expected = { ...fromStatus, bodyProblem };
    expect(await readError(new Response(build(limit + 1), init))).toMatchObject(expected);
    expect(parseError(build(limit + 1), init)).toMatchObject(expected);
  });
});

test.each<[string, () => unknown, string]>([
  ['100,000 levels as text', () => ofDepth(100_000), 'too_deep'],
  ['100,000 levels that a client has parsed', () => JSON.parse(ofDepth(100_000)), 'too_deep'],
  ['a large body that a client has parsed', () => ({ message: 'a'.repeat(3 * MiB) }), 'too_large'],
  ['a huge empty list', () => new Array(1e9), 'too_large'],
  [
    'one object referred to a billion times',
    () => Array.from({ length: 30 }).reduce((inner) => [inner, inner], {}),
    'too_large',
  ],
  [
    'one long key for many messages',
    () => ({ errors: { ['k'.repeat(MiB)]: Array.from({ length: 9999 }, (_, at) => `Bad ${at}`) } }),
    'too_large',
  ],
])('%s is given up', (_, build, bodyProblem) => {
  expect(parseError(build(), init)).toMatchObject({ ...fromStatus, bodyProblem });
});

test('a tree whose every node names several fields is not walked for each of them', () => {
  const params = ['a', 'b', 'c', 'd', 'e', 'f'];
  const tree = Array.from({ length: 14 }).reduce((inner) => ({ params, messages: [inner] }), {});
  expect(parseError([tree], init)).toMatchObject({ ...fromStatus, bodyProblem: undefined });
});

test('an endless stream is read no further than the limit', async () => {
  let sent = 0;
  const cancel = vi.fn();
  const endless = () =>
    new Response(
      new ReadableStream({
        pull: (stream) => {
          sent += 65_536;
          stream.enqueue(new Uint8Array(65_536));
        },
        cancel,
      }),
      init,
    );

  const response = endless();
  expect(await readError(response)).toMatchObject({ ...fromStatus, bodyProblem: 'too_large' });
  expect(sent).toBeLessThan(3 * MiB);
  // The source ends once both branches are cancelled, so the reader's own is.
  await response.body?.cancel();
  expect(cancel).toHaveBeenCalledTimes(1);

  await readFailure(endless(), {});
  await vi.waitFor(() => expect(cancel).toHaveBeenCalledTimes(2));
});

test('a stalled body ends after ten seconds, and no timer is left', async () => {
  vi.useFakeTimers();
  const done = vi.fn();
  void readError(new Response(new ReadableStream(), init)).then(done);

  await vi.advanceTimersByTimeAsync(9999);
  expect(done).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(done).toHaveBeenCalledWith(
    expect.objectContaining({ ...fromStatus, bodyProblem: 'too_slow' }),
  );

  await readError(new Response('{}', init));
  expect(vi.getTimerCount()).toBe(0);
});

describe('odd values', () => {
  test('circular references, getters that throw and functions are left out', () => {
    const details: Record<string, unknown> = {
      big: 1n,
      at: new Date(0),
      run() {},
      get broken() {
        throw new Error('No');
      },
    };
    details.self = details;
    const safe = { big: '1', at: '1970-01-01T00:00:00.000Z' };

    expect(parseError({ code: 'kept', details })).toMatchObject({ code: 'kept', details: safe });
    expect(new ApiError('', { details }).toJSON().details).toEqual(safe);
  });

  test('a getter that throws costs only its own member', () => {
    const body = {
      code: 'kept',
      get message() {
        throw new Error('No');
      },
    };
    expect(parseError(body).code).toBe('kept');
  });

  test('an error that is its own cause, and a revoked proxy, are bugs', async () => {
    const looped = new Error('Again');
    looped.cause = looped;
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();

    expect(parseError(looped).kind).toBe('unexpected');
    expect((await readError(proxy)).kind).toBe('unexpected');
  });

  test('__proto__ keys change no prototype', () => {
    const { details } = parseError(
      '{"__proto__":{"admin":1},"details":{"__proto__":{"admin":1},"a":1}}',
      { status: 500 },
    );
    expect(details).toStrictEqual({ a: 1 });
    expect(details).not.toHaveProperty('admin');
    expect({}).not.toHaveProperty('admin');
  });

  test('reading leaves the input and the stack limit as they were', () => {
    const text = '{"error":{"message":"[{\\"path\\":[\\"a\\"],\\"message\\":\\"Bad\\"}]"}}';
    const body: unknown = JSON.parse(text);
    const { stackTraceLimit } = Error;

    expect(parseError(body).fields).toHaveLength(1);
    expect(JSON.stringify(body)).toBe(text);
    expect(Error.stackTraceLimit).toBe(stackTraceLimit);
  });
});
