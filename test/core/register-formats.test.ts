import {
  ApiError,
  parseError,
  readError,
  registerFormats,
  type ErrorFormat,
} from 'react-error-envelope/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failureOf } from '../../src/core/error/failure';

const body = { oops: 'TILL_SHUT' };
const clientError = () =>
  Object.assign(new Error('Failed'), { response: { status: 409, data: body } });

const shopFormat: ErrorFormat = ({ body }) => {
  const code = (body as { oops?: string } | undefined)?.oops;
  return code ? { code } : undefined;
};

function register(...formats: ErrorFormat[]) {
  const remove = registerFormats(formats);
  onTestFinished(remove);
  return remove;
}

test('a registered format applies to all that is read, until it is removed', async () => {
  const remove = register(shopFormat);
  expect(parseError(clientError()).code).toBe('TILL_SHUT');
  expect(parseError(body, { status: 409 }).code).toBe('TILL_SHUT');
  expect((await readError(Response.json(body, { status: 409 }))).code).toBe('TILL_SHUT');

  remove();
  expect(parseError(clientError()).code).toBe('http_409');
});

test('formats given as an option come first, and then the earliest registered', () => {
  register(() => undefined, shopFormat);
  register(() => ({ code: 'later' }));
  expect(parseError(body, { formats: [() => ({ code: 'option' })] }).code).toBe('option');
  expect(parseError(body, { formats: [() => undefined] }).code).toBe('TILL_SHUT');
});

test('removing takes away one registration, however often it is called', () => {
  const remove = register(shopFormat);
  register(shopFormat);
  remove();
  remove();
  expect(parseError(clientError()).code).toBe('TILL_SHUT');
});

test.each([
  ["a client's error", clientError],
  ['a Response', () => Response.json(body, { status: 409 })],
])('%s that was read before is read again, and stays the same failure', async (_, create) => {
  const thrown = create();
  const before = await readError(thrown);
  const remove = register(shopFormat);
  const after = parseError(thrown);

  expect([before.code, after.code]).toEqual(['http_409', 'TILL_SHUT']);
  expect(after.receivedAt).toBe(before.receivedAt);
  expect(failureOf(after)).toBe(failureOf(before));
  expect(parseError(thrown)).toBe(after);
  remove();
  expect(parseError(thrown).code).toBe('http_409');
});

test('an error that no new format changes stays the same object', () => {
  const thrown = clientError();
  const before = parseError(thrown);
  register(() => undefined);
  expect(parseError(thrown)).toBe(before);
});

test('a bug, a network failure and a stored error are no responses', () => {
  const stored = new ApiError('', { status: 409, code: 'kept' }).toJSON();
  register(() => ({ code: 'anything' }));
  expect(parseError(new Error('A bug')).code).toBe('unexpected');
  expect(parseError(new TypeError('Failed to fetch')).code).toBe('network');
  expect(parseError(stored).code).toBe('kept');
});

test('a second copy of the kit uses the same formats', async () => {
  vi.resetModules();
  const copy = await import('../../src/core');
  register(shopFormat);
  expect(copy.parseError).not.toBe(parseError);
  expect(copy.parseError(clientError()).code).toBe('TILL_SHUT');
});

test("a format's reason, rule and limits are kept, also through JSON", () => {
  const fields = [{ path: 'seats', message: 'Nope', rule: 'max', params: { max: 4 } }] as const;
  register(() => ({ reason: 'out_of_stock', fields }));
  const error = parseError(clientError());
  for (const read of [error, parseError(error.toJSON())]) {
    expect(read).toMatchObject({ reason: 'out_of_stock', fields });
  }
});
