import { ApiError, parseError } from 'react-error-envelope/core';
import { expect, test } from 'vitest';

const read = (body: unknown) => parseError(JSON.stringify(body), { status: 422 });
const messageAt = (path: string, message: string, more = {}) =>
  read({ errors: [{ field: path, message, ...more }] }).fields[0]?.message;

test.each([
  'Path `password` (`VALUE`) is shorter than 12.',
  'Path `password` (`VALUE`, length 8) is shorter than 12.',
  'Path `password` is invalid (VALUE).',
  '"password" with value "VALUE" fails to match the pattern: /^[a-z]+$/',
  "'VALUE' is too short",
  '“VALUE” is too common.',
  '„VALUE“ ist zu kurz.',
  '« VALUE » est trop court.',
  'Rejected value [VALUE]',
  'Expected 12 characters, received: VALUE',
  'VALUE is too common',
])('%j loses the value, wherever the message is repeated', (template) => {
  const message = template.replace('VALUE', 'hunter2x');
  const error = read({
    message: `Not saved: ${message}`,
    errors: { password: [message] },
    note: message,
  });

  expect(error.fields[0]?.message).toBe(template.replace('VALUE', '[redacted]'));
  expect(JSON.stringify([error, error.stack])).not.toContain('hunter2x');
});

test.each(['correct horse battery', "it's-mine", 'a`b"c)d', 'MyPassword', 'password123', '4711'])(
  'the value %j is found between quotes',
  (value) => {
    expect(messageAt('password', `\`${value}\` will not do`)).toBe('`[redacted]` will not do');
  },
);

test.each([
  'user.newPassword',
  'password_confirmation',
  'password2',
  'pin',
  'card.cvc',
  'api_key',
  'senha',
  'password.first',
])('%s is a secret field', (path) => {
  expect(messageAt(path, '"letmein" will not do')).toBe('"[redacted]" will not do');
});

test.each([{ value: 'letmein' }, { rejectedValue: 'letmein' }, { context: { value: 'letmein' } }])(
  'a value that %j echoes is found without quotes',
  (echo) => {
    expect(messageAt('password', 'Do not use letmein here', echo)).toBe(
      'Do not use [redacted] here',
    );
  },
);

test.each([
  ['password', '"password" length must be at least 8 characters long'],
  ['Password', "Passwords must have at least one uppercase ('A'-'Z')."],
  ['Password', "The field Password must have a minimum length of '8'."],
  ['ConfirmPassword', "'Confirm Password' and 'Password' do not match."],
  ['password', 'is too short (minimum is 8 characters)'],
  ['password', 'String must contain at least 8 character(s)'],
  ['password', 'Add a digit (0-9) and a sign (!@#$).'],
  ['password', 'must match pattern "^[a-z]+$"'],
  ['password', 'It\'s wrong. Use "Forgot password" if you don\'t know it.'],
  ['password', 'Password is too short, but got 5.'],
  ['password1', 'password1 is required'],
  [
    'Password',
    "Key: 'Signup.Password' Error:Field validation for 'Password' failed on the 'containsany' tag",
  ],
  ['shipping', '"Mars" is not a valid choice.'],
  ['spin', '"Mars" is not a valid choice.'],
])('at %s, %j stays as it is', (path, message) => {
  expect(messageAt(path, message, { value: 'short' })).toBe(message);
});

test.each([
  'User validation failed: password: Path `password` (`hunter2x`) is shorter than 12.',
  'Validator failed for path `password` with value `hunter2x`',
  'Cast to Number failed for value "hunter2x" (type string) at path "pin"',
  "Field error in object 'user' on field 'password': rejected value [hunter2x]; codes [Size]",
  "The password 'hunter2x' is too common.",
])('%j loses the value with no field to go by', (sentence) => {
  expect(read({ message: sentence }).serverMessage).toMatch(/^(?!.*hunter2x).+\[redacted\]/);
  expect(new ApiError(sentence).message).not.toContain('hunter2x');
});

test("a format's fields lose their secrets too", () => {
  const fields = [{ path: 'pin', message: '"4711" is too easy' }];
  const error = parseError('{}', { status: 422, formats: [() => ({ fields })] });
  expect(error.fields[0]?.message).toBe('"[redacted]" is too easy');
});
