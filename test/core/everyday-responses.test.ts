import { readError } from 'react-error-envelope/core';
import { expect, test } from 'vitest';
import { isTechnical } from '../../src/core/meaning/sentences/technical';

const read = (status, body) => readError(Response.json(body, { status }));
const pathsOf = (error) => error.fields.map(({ path }) => path);

test('a stack frame that is written as a list is dropped, and a time is not', async () => {
  const error = await read(500, { at: 'noon', via: [{ at: ['till$open', 'run', 'till.clj', 7] }] });
  expect(JSON.stringify(error)).not.toContain('till.clj');
  expect(error.details.at).toBe('noon');
});

test.each([
  [{ shop: { meta: { status: 'failure', statuscode: 104, message: 'The till is shut.' } } }],
  [{ error: 'till_shut', ErrorModel: { Message: 'The till is shut.' } }],
  [{ errorResponse: { message: 'The till is shut.' } }],
  [{ title: 'The till is shut.', detail: "ShopProblem[type='till', status=400]" }],
  [{ error: 'The till is shut. [till-shut]' }],
  [{ error: 'The till is shut. [shut]', errorType: 'shut' }],
  [{ _server_messages: JSON.stringify([JSON.stringify({ message: 'The <b>till</b> is shut.' })]) }],
])('the sentence is found in %j', async (body) => {
  expect(await read(400, body)).toMatchObject({ serverMessage: 'The till is shut.', fields: [] });
});

test('a key that is a verdict names no field', async () => {
  const errors = { PinTooShort: ['Use six digits.'], DuplicateOf: ['Pick another ticket.'] };
  const error = await read(400, { errors });
  expect(pathsOf(error)).toEqual(['DuplicateOf']);
  expect(error.formErrors).toEqual(['Use six digits.']);
});

test('brackets hold the code only after a whole sentence', async () => {
  expect((await read(400, { error: 'The till is shut. [till-shut]' })).code).toBe('till-shut');
  expect(await read(400, { error: 'No room called [team-chat]' })).toMatchObject({
    code: 'http_400',
    serverMessage: 'No room called [team-chat]',
  });
});

test.each([
  ['Pet validation failed: age: Too old, sadly, owner.city: Name a city', ['age', 'owner.city']],
  [
    'notNull Violation: Pet.age cannot be null,\nValidation error: Validation isUrl on photo failed',
    ['age', 'photo'],
  ],
  ['We are shut, reason: a holiday', []],
])('the fields of a model are read from %j', async (message, paths) => {
  expect(pathsOf(await read(400, { message }))).toEqual(paths);
});

test.each([
  [401, { errors: { password: 'is incorrect' } }, 'wrong_credentials'],
  [403, { error: 'Wrong phone, username or password' }, 'wrong_credentials'],
  [401, { error: 'bcrypt: secret is not the hash of the given password' }, 'wrong_credentials'],
  [401, { message: 'The request was made with invalid credentials' }, 'session_expired'],
  [401, { error: 'Open our email before your account can be activated.' }, 'email_unverified'],
  [403, { error: 'That is outside the granted scopes' }, 'missing_scope'],
  [410, { code: 'login_flow_expired' }, 'page_expired'],
  [400, { message: 'The note was edited after you loaded it.' }, 'changed_elsewhere'],
])('%i %j has the reason %s', async (status, body, reason) => {
  expect((await read(status, body)).reason).toBe(reason);
});

test.each([
  'Refused by RBAC',
  'Invalid claims',
  "ShopProblem[type='till']",
  'Found no entity Pet with id 4',
  'No peer behind the load balancer',
])('%j is written for a programmer', (sentence) => {
  expect(isTechnical(sentence)).toBe(true);
});
