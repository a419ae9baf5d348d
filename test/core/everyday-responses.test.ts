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

test.each([
  [400, 'Error reading the request body', 'faulty_request'],
  [400, "Required parameter 'till' is not present", 'faulty_request'],
  [400, 'param is missing or the value is empty: sale', 'faulty_request'],
  [400, 'The client sent a request that the server could not understand.', 'faulty_request'],
  [400, 'There was an error reading the body of your letter.', undefined],
  [400, 'Refused (expected size is less than 2048)', 'too_large'],
  [401, 'Access token not found', 'sign_in_required'],
  [401, 'Refresh token not found', 'session_expired'],
  [401, 'Caller (role: anonymous) missing scope (tills)', undefined],
  [403, 'Caller (role: clerk) missing scope (tills)', 'missing_scope'],
  [403, 'The signature is invalid.', undefined],
])('a %i that says %j has the reason %s', async (status, message, reason) => {
  expect((await read(status, { message })).reason).toBe(reason);
});

test('the context of a mere heading is the sentence, and that of a sentence is not', async () => {
  const context = 'A tag with this name already exists.';
  const readWith = (message) => read(422, { errors: [{ message, context }] });
  expect(await readWith('Validation error, cannot save tag.')).toMatchObject({
    serverMessage: context,
    reason: 'already_exists',
  });
  expect((await readWith('Tags are frozen today.')).serverMessage).toBe('Tags are frozen today.');
});

test('the failed checks of a session are no fields, and are kept', async () => {
  const claims = [{ id: 'shift', reason: { message: 'has ended' } }];
  const error = await read(403, { message: 'invalid claim', claimValidationErrors: claims });
  expect(error).toMatchObject({ fields: [], formErrors: [], details: { claims } });
});
