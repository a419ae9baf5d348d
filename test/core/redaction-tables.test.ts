import { redact } from 'react-error-envelope/core';
import { expect, test } from 'vitest';
import { DUMP_SIGNS } from '../../src/core/redaction/dumps';
import { SECRET_PATTERNS } from '../../src/core/redaction/secrets';

const DUMP_EXAMPLES: Record<string, string> = {
  'indented stack frame': '    at run',
  'method in a stack frame': 'at Shop.Till.Open(Int32 id)',
  'source file with a line': "till.rb:12:in `open'",
  'Node.js internals': 'emit (node:events)',
  'Go panic': 'goroutine 7 [running]',
  'Python traceback': 'Traceback (most recent call last)',
  'SQL in capitals': 'SELECT id FROM guests',
  'SQL select': 'select g1_0.id,g1_0.pin from guests g1_0',
  'SQL condition': 'delete from guests where pin = 1',
  'SQL insert': 'insert into guests values',
  'SQL update': 'update guests set pin = 1',
  'SQL driver': 'Check your sql syntax',
  'Oracle error': 'ORA-00942',
  'MongoDB duplicate key': 'e11000',
  "Ruby's Postgres driver": 'PG::UniqueViolation',
  'Prisma call': 'Invalid `this.db.guest.create()` invocation',
  'violated constraint': 'It violates foreign key constraint',
  'SQL Server constraint': "Violation of UNIQUE KEY constraint 'UQ_Guests'.",
  'Postgres row': 'Key (email)=(a) already exists.',
  'Postgres syntax': 'syntax error at or near limit',
  'Postgres missing name': 'column "pin" does not exist',
  'SQLite missing name': 'no such table: guests',
  'MySQL missing table': "Table 'shop.guests' doesn't exist",
  'quoted name or entry': "Unknown column 'pin'",
  'database sign-in': "Access denied for user 'shop'",
  'error page': '<!DOCTYPE html>',
  'private key': '-----BEGIN PRIVATE KEY-----',
};

/** The secret stands between ‹ and ›. */
const SECRET_EXAMPLES: Record<string, string> = {
  'bearer token': 'Sent Bearer ‹a1.b2›',
  'token of another scheme': 'Sent Basic ‹ZmFrZTpmYWtlZmFrZQ==›',
  'named secret that is assigned or quoted': 'Sent pwd=‹fake›;',
  'named secret after a colon': 'Sent user.password: ‹hunter2›',
  "value after a secret field's name (Mongoose, Joi, Spring)": 'Path `pin` (‹4711›) is low',
  "value before a secret field's name (Mongoose)": 'Failed for value ‹"a b"› at path "pin"',
  "value before a secret field's name (AWS)": "Value ‹'a b'› at 'newPassword' failed",
  "value before a secret field's name (Connexion)": "‹'a b'› is too short - 'password'",
  "input in Pydantic's report": "Too short [type=too_short, input_value=‹'a b'›, input_type=str]",
  'quoted password': 'The password ‹"a b"› is weak',
  'user and password of a URL': 'No route to db://‹app:fake›@db',
  'key with a well-known prefix': 'Sent ‹sk-live-fake-key›',
  "secret in a webhook's or a bot's URL (Slack, Discord, Telegram)":
    'No answer from https://chat.example/bot‹12345:fake-fake-fake-fake›',
  'JSON web token': 'Sent ‹eyJmYWtlIjoxfQ.e30›',
  'password hash': 'Stored ‹$2b$10$fakefakefake›',
  'path in a home folder': 'Cannot open ‹/home/app/keys›',
  'path in a system folder': 'Cannot open ‹/etc/shadow›',
  'path of a source or settings file': 'Cannot load ‹/app/rates.json›',
  'relative path of a source file': 'Failed in ‹app/Http/Till.php›',
  'Windows path': 'Cannot open ‹C:\\shop›',
};

test.each(DUMP_SIGNS)('$name is removed from its line on', ({ name, pattern }) => {
  const example = DUMP_EXAMPLES[name] ?? '';
  expect(example).toMatch(pattern);
  expect(redact(example)).toBe('[redacted]');
  expect(redact(`It broke\n${example}\nand more`)).toBe('It broke\n[redacted]');
});

test.each(SECRET_PATTERNS)('$name is replaced', ({ name, pattern }) => {
  const example = SECRET_EXAMPLES[name] ?? '';
  const text = example.replace(/[‹›]/g, '');
  expect(text.match(pattern)).not.toBeNull();
  expect(redact(text)).toBe(example.replace(/‹.*›/, '[redacted]'));
});
