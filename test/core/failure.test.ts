import { parseError, readError } from 'react-error-envelope/core';
import { expect, test } from 'vitest';
import { failureOf, hasUnreadBody } from '../../src/core/error/failure';
import { readFailure } from '../../src/core/read-error';

const body = { code: 'sold_out' };
const respond = () => Response.json(body, { status: 409 });

test('one object is one error, and an equal object another', () => {
  const thrown = { ...body };
  expect(parseError(thrown)).toBe(parseError(thrown));
  expect(parseError(thrown, {})).toBe(parseError(thrown));
  expect(parseError({ ...body })).not.toBe(parseError(thrown));
});

test("Apollo's two wrappers of one result are one error", () => {
  const wrap = (errors: unknown[]) =>
    Object.assign(new Error('No'), { name: 'CombinedGraphQLErrors', errors });
  const errors = [{ message: 'Staff only' }];
  expect(parseError(wrap(errors))).toBe(parseError(wrap(errors)));
  expect(parseError(wrap([...errors]))).not.toBe(parseError(wrap(errors)));
});

test('options give an error of its own, and leave the shared one alone', () => {
  const thrown = { ...body };
  expect(parseError(thrown, { status: 409 }).status).toBe(409);
  expect(parseError(thrown).status).toBeUndefined();
});

test('a body that is read later gives a fuller error of the same failure', async () => {
  const response = respond();
  const early = parseError(response);
  expect([early.code, hasUnreadBody(early)]).toEqual(['http_409', true]);

  const [full, concurrent] = await Promise.all([readError(early), readError(response)]);
  expect([full.code, hasUnreadBody(full), full.receivedAt]).toEqual([
    'sold_out',
    false,
    early.receivedAt,
  ]);
  expect(concurrent).toBe(full);
  expect(parseError(response)).toBe(full);
  expect(await readError(early)).toBe(full);
  expect(failureOf(full)).toBe(failureOf(early));
  expect(failureOf(full)).not.toBe(failureOf(parseError(respond())));
});

test('formats that were given at first apply to the body that is read later', async () => {
  const early = parseError(respond(), {
    formats: [({ body }) => ({ requestId: JSON.stringify(body) })],
  });
  expect((await readError(early)).requestId).toBe(JSON.stringify(body));
});

test("the caller's Response stays readable", async () => {
  const response = respond();
  await readError(response);
  expect(await response.json()).toEqual(body);
});

test('a Response that the app has read gives its status', async () => {
  const response = respond();
  const early = parseError(response);
  await response.text();
  expect(await readError(early)).toMatchObject({ code: 'http_409', bodyProblem: undefined });
});

test('a Blob is read', async () => {
  expect((await readError(new Blob([JSON.stringify(body)]))).code).toBe('sold_out');
});

test.each([new DOMException('Stop', 'AbortError'), parseError({ ...body })])(
  'each request that ends in a shared %o is a failure of its own',
  async (reason) => {
    const get = await readFailure(reason, { request: { method: 'get' } });
    const post = await readFailure(reason, { request: { method: 'post', idempotencyKey: 'k' } });

    expect([get.request, post.request]).toEqual([
      { method: 'GET' },
      { method: 'POST', idempotencyKey: 'k' },
    ]);
    expect(get.code).toBe(parseError(reason).code);
    expect(parseError(reason).request).toBeUndefined();
  },
);
