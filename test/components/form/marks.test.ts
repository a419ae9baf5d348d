import { ApiError, parseError } from 'react-error-envelope/core';
import { expect, test } from 'vitest';
import { markByReason } from '../../../src/view/form/mark-by-reason';

const markOf = (error, names, fieldMap?) =>
  markByReason(error, new Set(names.split(' ')), fieldMap)[0]?.field;
const conflict = (sentence, options = {}) =>
  new ApiError(sentence, { status: 409, reason: 'already_exists', ...options });

test.each([
  ['A user with this email already exists', 'name email', 'email'],
  ['That e-mail address is taken.', 'email address', 'email'],
  ['Email already in use', 'contact.emailAddress', 'contact.emailAddress'],
  ['Username is already taken', 'name userName', 'userName'],
  ['This company name is taken', 'name company_name', 'company_name'],
  ['Sorry, that phone number is registered already.', 'phone number', 'phone'],
  ["Field 'slug' must be unique", 'slug title', 'slug'],
  ['This slug already exists in this team', 'slug team', 'slug'],
  ['Email exists. Use another name.', 'name email', 'email'],
  ['Username is already taken', 'name email', undefined],
  ['That username or email is taken', 'username email', undefined],
  ['This already exists', 'email', undefined],
  ['A tag called "title" already exists', 'title', undefined],
  ['first.name@example.com is already registered', 'name', undefined],
  ['This account already exists, so sign in with your email', 'email', undefined],
  ['An account with a password already exists', 'password', undefined],
  ['This SKU already exists', 'items.0.sku items.1.sku', undefined],
])('"%s" in a form of %s marks %s', (sentence, names, field) => {
  expect(markOf(conflict(sentence), names)).toBe(field);
});

test.each([
  ['auth/email-already-in-use', 'email'],
  ['DuplicateUserName', 'username'],
  ['ALREADY_EXISTS', undefined],
])('the code %s marks %s', (code, field) => {
  expect(markOf(conflict('', { code }), 'name username email')).toBe(field);
});

test('a name is also known by the field map', () => {
  expect(markOf(conflict('This login is taken'), 'email', { login: 'email' })).toBe('email');
});

test.each([
  ['first_name', 'firstName'],
  ['org_id, slug', 'slug'],
  ['company_name', undefined],
  ['name, slug', undefined],
])('the column %s marks %s', (column, field) => {
  expect(markOf(conflict('', { details: { column } }), 'name firstName slug')).toBe(field);
});

test('a database’s unique violation marks its column', () => {
  const message =
    'duplicate key value violates unique constraint "members_email_key" DETAIL: Key (email)=(ada@example.com) already exists.';
  expect(markOf(parseError({ message }, { status: 500 }), 'key value email')).toBe('email');
});

test.each([
  ['weak_password', 'email password', 'password'],
  ['weak_password', 'password password_confirmation', 'password'],
  ['weak_password', 'currentPassword newPassword confirmPassword', 'newPassword'],
  ['weak_password', 'adminPassword guestPassword', undefined],
  ['weak_password', 'oldPassword passwordHint', undefined],
  ['wrong_code', 'email otp', 'otp'],
  ['wrong_code', 'postalCode', undefined],
  ['wrong_credentials', 'email password', undefined],
])('%s in a form of %s marks %s', (reason, names, field) => {
  expect(markOf(new ApiError('', { status: 400, reason }), names)).toBe(field);
});
