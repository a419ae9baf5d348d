import { ApiError } from 'react-error-envelope/core';
import { expect, test } from 'vitest';
import { sortSentence } from '../../../src/core/meaning/sentences/sort-sentence';
import { INTERNALS, JARGON } from '../../../src/core/meaning/sentences/technical';

function sortOf(line) {
  const sentence = line.slice(4);
  return sortSentence(sentence, new ApiError(sentence, { status: Number(line.slice(0, 3)) })).sort;
}

const STOCK = [
  '401 Wrong email, username or password.',
  '401 The signature is not valid.',
  '401 This request requires a valid authentication token.',
  '403 Your account is locked due to having too many failed attempts.',
  '404 Parcel not found with id: 31',
  '413 The form data is too big.',
  '400 The given data was invalid.',
  '400 One or more validation errors occurred.',
  '400 Bad request.',
  '400 Invalid request data',
  '400 Input validation failed',
  '400 Request validation failed',
  '400 Please correct the errors below.',
  '400 Invalid argument value',
  '400 Access denied',
  '400 Something went wrong while processing your request.',
  '400 The request could not be processed.',
  '400 User already registered',
  '400 Email not confirmed',
  '400 The email address is already in use by another account.',
  '400 Password is too weak',
  '400 Invalid or expired verification code',
  '400 Captcha verification failed. Please try again.',
  '401 Not authenticated',
  '401 Unauthorized access',
  '401 Invalid email or password.',
  '401 The email or password you entered is incorrect. Please try again.',
  '401 Password is incorrect. Try again, or use another method.',
  '401 These credentials do not match our records.',
  '401 You need to sign in or sign up before continuing.',
  '401 Full authentication is required to access this resource',
  '401 Your session expired. Please sign in again to continue.',
  '401 Could not validate credentials',
  '401 Invalid token.',
  '401 Token is invalid or expired',
  '401 Missing or invalid token',
  '401 Access denied. No token provided.',
  '401 Not authorized, token failed',
  '401 Authentication failed',
  '401 You are not logged in! Please log in to get access.',
  '401 Your account is locked.',
  '401 You have to confirm your email address before continuing.',
  '402 Your card was declined.',
  '402 Your card has insufficient funds.',
  '403 This action is unauthorized.',
  '403 Forbidden resource',
  '403 The caller does not have permission',
  '400 There was a problem with your request.',
  '400 An error occurred. Contact support if it persists.',
  '400 The input did not pass validation.',
  '409 The request could not be completed due to a conflict.',
  '410 This resource is no longer available.',
  '429 Daily quota reached',
  '503 We are having technical problems. Try again later.',
  '503 The server is too busy.',
  '403 Access denied (policy/no-match)',
  '403 Access is denied',
  '403 Missing or insufficient permissions.',
  '403 You are not authorized to access this page.',
  '403 You don’t have permission to access this resource.',
  '403 The user doesn’t have enough privileges',
  '403 Your email address is not verified.',
  '403 Your account has been disabled. Please contact support.',
  '403 The user account has been disabled by an administrator.',
  '404 Not found.',
  '404 Invoice not found',
  '404 The requested resource wasn’t found.',
  '404 No Invoice matches the given query.',
  '404 The page you were looking for doesn’t exist.',
  '409 Resource already exists',
  '409 The request conflicts with the current state of the resource.',
  '412 Precondition Failed',
  '413 Request Entity Too Large',
  '415 Unsupported Media Type',
  '423 Locked',
  '429 Too Many Attempts.',
  '429 API rate limit exceeded',
  '429 You are being rate limited.',
  '429 Too many requests from this IP, please try again later.',
  '451 Unavailable For Legal Reasons',
  '500 An unexpected error occurred. Please try again later.',
  '500 A server error occurred.',
  '500 Oops! Something went wrong.',
  '502 Bad Gateway.',
  '503 Service temporarily unavailable, try again later.',
  '503 The server is currently unable to handle the request.',
  '503 We are down for maintenance. Please check back soon.',
  '504 Endpoint request timed out',
  '504 The request timed out.',
];

const OWN = [
  '400 There is an unexpected field in row 4 of your sheet.',
  '403 Ask the owner for shop.example access.',
  '404 No parcel was found in request 31 from the depot.',
  '404 Parcel not found with id 31 at the Leeds depot',
  '400 Coupon not found',
  '400 Invalid coupon',
  '400 Invalid date range',
  '400 Something went wrong with the import of row 12.',
  '400 Choose another date.',
  '400 Please sign in again.',
  '409 Cannot delete the Berlin warehouse because it is in use.',
  '400 Check your inbox, then try again.',
  '400 Contact support to close a business account.',
  '400 The file is too large. The limit is 5 MB.',
  '400 Upload a JSON or CSV file.',
  '400 We can’t ship an iPhone to a PO box.',
  '400 report_2025.pdf has no pages.',
  '400 This contract is null and void.',
  '400 Pallets can’t be moved by air.',
  '400 Bearer bonds can’t be held in this account.',
  '400 The X-Ray room is closed on Sundays.',
  '400 Type "DELETE" to confirm.',
  '400 Der Gutschein ist abgelaufen.',
  '400 库存不足',
  '400 The coupon SUMMER_SALE starts in June.',
  '400 That size is gone (SIZE_NOT_AVAILABLE).',
  '400 Order#88 has left the depot.',
  '400 Top-ups need another tariff (pay-as-you-go)',
  '400 The voucher ran out on Monday (voucher_expired).',
  '400 Write to help.example.com.Thanks',
  '400 🙁',
  '401 Invalid email or password. 2 attempts left.',
  '401 Your account is locked until 14:00.',
  '403 You don’t have permission to edit closed invoices.',
  '403 Access denied outside office hours.',
  '403 Only owners can do this.',
  '404 No flights found for these dates.',
  '404 Not found in Berlin',
  '404 No route from Oslo to Bergen runs today.',
  '409 A booking already exists for Tuesday at noon.',
  '409 The order has already been shipped.',
  '422 Validation failed: the end is before the start.',
  '429 Too many requests. Free accounts get 10 an hour.',
  '503 Payouts are paused for the bank holiday.',
  '503 We are down for maintenance until 14:00 UTC.',
];

const TECHNICAL = {
  'a key or a code': ['error.validation', 'auth/invalidEmail', 'E_BAD_INPUT'],
  data: ['{"ok":false}', '[object Object]'],
  'an exception’s name': ['ThrottlerException: Too Many Requests'],
  'a class’s name': ['No converter for java.time.Instant', 'App\\Models\\Order is gone'],
  'a class in its package': ['No entity io.shop.billing.Invoice is mapped'],
  'an object’s address': ['Cannot price #<Basket id: 4>', 'Gone: [Invoice#31]'],
  'a log line that ends in a token': ['challenge check: refused (missing-input-response)'],
  'a database’s mapper': [
    'The operation was expected to affect 1 row(s), but affected none.',
    'Record to update not found.',
  ],
  'a framework’s internals': ['Server Action "ab12" was not found.', 'Route [home] not defined.'],
  'a failure’s constant': ["Gateway error: 'ADDRESS_CHECK'", 'Refused BODY_TOO_LONG eu1'],
  'the infrastructure': ['Lost the connection to Redis', 'Task timed out after 6.00 seconds'],
  'a schema’s list of keys': ['"contact" must contain at least one of [fax, pager]'],
  'a parser’s position': ['Bad digit. Path: $.age | LineNumber: 0 | BytePositionInLine: 9.'],
  'a system’s error number': ['connect ECONNREFUSED'],
  'a crash in JavaScript': [
    'items.map is not a function',
    'user is not defined',
    'Invalid time value',
  ],
  'a crash in Python': [
    "'NoneType' object has no attribute 'id'",
    "'user_id'",
    "name 'total' is not defined",
  ],
  'a crash in Ruby or PHP': [
    "undefined method 'name' for nil",
    'Undefined array key "id"',
    'no implicit conversion of nil into Integer',
  ],
  'a crash in Java, .NET, Go or Rust': [
    'Object reference not set to an instance of an object.',
    'No enum constant Size.HUGE',
  ],
  'a parser': [
    'Unexpected end of JSON input',
    "invalid character 'x' looking for beginning of value",
  ],
  'a type conversion': ['Validation failed (uuid is expected)', 'invalid UUID length: 3'],
  'a method or a route': ['Cannot GET /api/x', 'Method "PUT" not allowed.'],
  'a part of a request': [
    'body/qty must be >= 1',
    'Missing parameter(s): page',
    "Required query parameter 'page' is not present.",
  ],
  'a place where a program looked': ['Nothing in req.cookies', 'No tenant found in request'],
  'an upload’s parser': ['Unexpected field', 'Content length greater than 2048'],
  'a permission’s name in the code': [
    'The clerk does not have ROLE_TILL.',
    'not allowed to refund? this Sale',
    'Gone, or no till.update access',
  ],
  'a header': ['Missing Authorization header', 'X-Tenant-Id is required'],
  'a validator’s summary': ['The model state is invalid.', 'User validation failed: age: too low'],
  GraphQL: ['Variable "$id" was not provided.'],
  'a security protocol': ['jwt malformed', 'Send a Bearer token.', 'Not enough segments'],
  'a database': [
    'The field "pin" in collection "tills" is too long.',
    'new row violates row-level security policy',
    'value too long for type character varying(20)',
  ],
  'a web server’s default text': ['The requested URL was not found on the server.'],
  'a proxy or a connection': ['no healthy upstream', 'Request failed with status code 502'],
};

test('a stock sentence is known', () => {
  expect(STOCK.filter((line) => sortOf(line) !== 'stock')).toEqual([]);
});

test('a sentence with anything of its own to say is the app’s own', () => {
  expect(OWN.filter((line) => sortOf(line) !== 'own')).toEqual([]);
});

test('with one more clause, a stock sentence is the app’s own', () => {
  const longer = STOCK.map((line) => `${line}. Ask Dana in accounts.`);
  expect(longer.filter((line) => sortOf(line) !== 'own')).toEqual([]);
});

test.each([...INTERNALS, ...JARGON])('$name makes a sentence technical', ({ name, pattern }) => {
  for (const sentence of TECHNICAL[name]) {
    expect(sentence).toMatch(pattern);
    expect(sortOf(`400 ${sentence}`)).toBe('technical');
  }
});

test('a wait is stock only where the button counts it down', () => {
  const sentence = 'Too many requests. Try again in 30 seconds.';
  const sortWith = (retryAfterMs) =>
    sortSentence(sentence, new ApiError(sentence, { status: 429, retryAfterMs })).sort;
  expect([sortWith(30_000), sortWith(undefined)]).toEqual(['stock', 'own']);
});

test.each(['a', 'invalid ', 'wrong user ', 'file ', ' "', 'A.', 'not ', 'error ', '\ud800'])(
  'a sentence or a code of %j repeated at length is understood',
  (piece) => {
    const text = piece.repeat(20_000 / piece.length);
    const error = new ApiError(text, { status: 401, code: text.replaceAll(' ', '_') });
    expect(error.reason).toBeUndefined();
    expect(sortSentence(text, error).sort).not.toBe('stock');
  },
);
