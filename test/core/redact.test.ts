import { ApiError, redact } from 'react-error-envelope/core';
import { expect, test } from 'vitest';
import { wasRedacted } from '../../src/core/redaction/redact';

test.each([
  ['Sent Bearer FAKE.a-b_c.0 to the host.', 'Sent Bearer [redacted] to the host.'],
  ['Sent bearer abcdefghijklmnopqrst', 'Sent bearer [redacted]'],
  ['Authorization: Basic ZmFrZTpmYWtlZmFrZQ==', 'Authorization: Basic [redacted]'],
  ['Authorization: Token 0a1b2c3d4e5f6a7b', 'Authorization: Token [redacted]'],
  ['The key sk-FAKE0000FAKE was refused.', 'The key [redacted] was refused.'],
  ['Use ghp_FAKE0000FAKE or AKIAFAKE0000FAKE', 'Use [redacted] or [redacted]'],
  ['Expired: eyJmYWtlIjoxfQ.eyJhIjoxfQ.c2ln', 'Expired: [redacted]'],
  ['GET /send?access_token=fake&page=2', 'GET /send?access_token=[redacted]&page=2'],
  ['Server=db;Password=fake;Port=1', 'Server=db;Password=[redacted];Port=1'],
  ['Got {"password":"two words","a":1}', 'Got {"password":[redacted],"a":1}'],
  ["api_key: 'fake'", 'api_key: [redacted]'],
  ['password: hunter2', 'password: [redacted]'],
  ['No route to postgres://app:p@ss@db/shop', 'No route to postgres://[redacted]@db/shop'],
  ["Cannot open '/home/app/keys.txt' now", "Cannot open '[redacted]' now"],
  ['Cannot load /app/config/rates.json', 'Cannot load [redacted]'],
  ['Cannot open C:\\Program Files\\shop\\a.dll', 'Cannot open [redacted]'],
  ['Cannot open D:/shop/a.dll', 'Cannot open [redacted]'],
  ['Cannot open \\\\files\\shop\\a.xlsx', 'Cannot open [redacted]'],
  ["No such token '0a1b2c3d4e5f6a7b'", "No such token '[redacted]'"],
  ['GET /file?v=1&sig=fake', 'GET /file?v=1&sig=[redacted]'],
  ['Signed with whsec_FAKE0000', 'Signed with [redacted]'],
  [`Published with npm_${'FAKE00'.repeat(6)}`, 'Published with [redacted]'],
  ['Mailed with SG.FAKE0000FAKE.FAKE-0000', 'Mailed with [redacted]'],
  ['It broke\ngoroutine 7 [running]:\nmain.openTill()', 'It broke\n[redacted]'],
  ['It broke\n    at run (main.js:1:2)\n    at go', 'It broke\n[redacted]'],
  ['It broke\n\tat com.shop.Till.open(Till.java:8)', 'It broke\n[redacted]'],
  ['It broke\nTraceback (most recent call last):\n  x', 'It broke\n[redacted]'],
  ['It broke\n-----BEGIN PRIVATE KEY-----\nZmFrZQ', 'It broke\n[redacted]'],
])('%j becomes %j', (text, expected) => {
  expect(redact(text)).toBe(expected);
  expect(wasRedacted(expected)).toBe(true);
});

test.each([
  'at Shop.Till.Open(Int32 id)',
  "app/models/till.rb:12:in `open'",
  '#0 /shop/Till.php(12): open()',
  'SELECT id,\n name\nFROM guests',
  'select id from guests where pin = 1',
  'insert into `guests` (`a`) values (1)',
  'UPDATE guests SET pin = 1',
  'duplicate key value violates unique constraint "guests_pkey"',
  'relation "guests" does not exist',
  'E11000 duplicate key error collection: shop.guests',
  'System.Data.SqlClient.SqlException: Invalid object name',
  'Failing row contains (1, null, fake).',
  'password authentication failed for user "shop"',
  "Table 'shop.guests' doesn't exist",
  "Invalid object name 'dbo.Guests'.",
  '<p>It broke.</p>',
])('%j is removed whole', (text) => {
  expect(redact(text)).toBe('[redacted]');
  expect(new ApiError(text).serverMessage).toBeUndefined();
});

test.each([
  'Enter a valid token',
  'Send a Bearer token.',
  'Bearer authentication is required',
  'The Basic subscription has no exports.',
  'Password: must have 12 characters',
  'Password: 8 characters at least',
  'Invalid token: expired',
  'Token: ungültig',
  'max_tokens=5000 is too many',
  'Add it to the task-list or the risk-assessment-2026.',
  'See /pricing/ or https://shop.example/home/plans/ or /app/settings.',
  'Cannot GET /api/guests.json',
  'See /home/plans',
  'Go to /home/settings/billing to change it.',
  '/Users/42 is not yours.',
  'Could not open sk-budget-2025.xlsx',
  'The branch sk-new-menu is gone.',
  'Shop.Authorization:010001',
  'Shop.Identity.InvalidToken:0042',
  'Set npm_config_registry first.',
  'The code MSG.NOT_SENT is unknown.',
  'Route GET:/guests not found',
  "The token 'refresh_token' is missing.",
  'Access denied for user Ada.',
  'Write to help@shop.example, or see https://shop.example:8443/@help',
  'Select a plan from the list, or update your card.',
  'Select "Pro" from the menu where you signed up.',
  'Insert into the slot (on the left).',
  'Meet us at 10:30 (room 4).',
  'Choose one:\nat home or at work',
  'Upload report.pdf or index.js again.',
  'The Aurora-2 theme needs Node.js 20.',
  'رقم الطلب غير صحيح. 注文番号が違います。',
])('%j stays as it is', (sentence) => {
  expect(redact(sentence)).toBe(sentence);
  expect(wasRedacted(sentence)).toBe(false);
});

test('details lose secrets, echoed values and stacks, at any depth', () => {
  const details = {
    limit: 5,
    minPasswordLength: 12,
    upstream: [
      { 'X-Api-Key': 'fake', client_secret: 'fake', password: 1234, note: 'Bearer fake-0' },
    ],
    check: { rule: 'min', value: 'fake', input: 'fake', rejectedValue: 'fake' },
    stack: 'fake',
  };
  expect(new ApiError('', { details }).details).toEqual({
    limit: 5,
    minPasswordLength: 12,
    upstream: [
      {
        'X-Api-Key': '[redacted]',
        client_secret: '[redacted]',
        password: '[redacted]',
        note: 'Bearer [redacted]',
      },
    ],
    check: { rule: 'min' },
  });
});
