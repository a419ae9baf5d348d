import type { Sample } from './sample';

const zodIssues = [
  { code: 'too_small', path: ['rooms', 0, 'beds'], message: 'At least one' },
  { code: 'custom', path: [], message: 'Pick a later date' },
];
const zodExpected = { fields: ['rooms.0.beds: At least one'], formErrors: ['Pick a later date'] };

export const frameworks: Sample[] = [
  {
    name: 'Django REST, with rows and a message about the form',
    status: 400,
    body: { guests: [{}, { age: ['Too young.'] }], non_field_errors: ['The stay is too long.'] },
    expected: {
      fields: ['guests.1.age: Too young.'],
      formErrors: ['The stay is too long.'],
      details: undefined,
    },
  },
  {
    name: 'Django REST, with fields that are named like an envelope',
    status: 400,
    body: { message: ['Write more.'], code: ['Taken.'], detail: ['Too long.'] },
    expected: {
      code: 'http_400',
      serverMessage: undefined,
      fields: ['message: Write more.', 'code: Taken.', 'detail: Too long.'],
    },
  },
  {
    name: 'Django REST, with a list of rows',
    status: 400,
    body: [{}, { age: ['Too young.'] }],
    expected: { fields: ['1.age: Too young.'] },
  },
  {
    name: 'Simple JWT, whose outer sentence wins',
    status: 401,
    body: { detail: 'Sign in again', code: 'token_not_valid', messages: [{ message: 'Too old' }] },
    expected: { code: 'token_not_valid', serverMessage: 'Sign in again' },
  },
  {
    name: 'FastAPI',
    status: 422,
    body: {
      detail: [
        { type: 'missing', loc: ['body', 'body'], msg: 'Needed', input: { pin: 'pw-echo' } },
        { type: 'int_parsing', loc: ['query', 'page'], msg: 'No number' },
        { type: 'json_invalid', loc: ['body', 14], msg: 'Broken JSON' },
      ],
    },
    expected: {
      code: 'http_422',
      fields: ['body: Needed', 'page: No number'],
      formErrors: ['Broken JSON'],
    },
    hidden: ['pw-echo'],
  },
  {
    name: 'Rails, with codes alone',
    status: 422,
    body: {
      errors: { 'rooms[0].beds': [{ error: 'blank' }], base: [{ error: 'The hotel is shut' }] },
    },
    expected: { fields: ['rooms.0.beds: blank'], formErrors: ['The hotel is shut'] },
  },
  {
    name: 'Rails, with full messages',
    status: 422,
    body: { errors: ['Name is blank', 'Age is too low'] },
    expected: { serverMessage: undefined, formErrors: ['Name is blank', 'Age is too low'] },
  },
  {
    name: 'Laravel in debug mode',
    status: 500,
    body: {
      message:
        'SQLSTATE[23000]: Integrity constraint violation (SQL: insert into `stays` (`a`) values (1))',
      exception: 'Illuminate\\Database\\QueryException',
      file: '/var/www/hotel/app/Stay.php',
      trace: [{ function: 'runQuery' }],
    },
    expected: { kind: 'server', serverMessage: undefined },
    hidden: ['SQLSTATE', 'stays', 'Illuminate', '/var/www', 'runQuery'],
  },
  {
    name: 'Spring, whose path is the URL',
    status: 400,
    body: {
      status: 400,
      error: 'Bad Request',
      path: '/stays',
      errors: [
        { field: 'pin', defaultMessage: 'is short', rejectedValue: 'pw-echo', code: 'Size' },
      ],
    },
    expected: {
      code: 'http_400',
      serverMessage: undefined,
      fields: ['pin: is short'],
      details: { path: '/stays' },
    },
    hidden: ['pw-echo'],
  },
  {
    name: 'ASP.NET',
    status: 400,
    body: {
      type: 'https://tools.ietf.org/html/rfc9110#section-15.5.1',
      title: 'Check the stay.',
      errors: { '$.rooms[0].beds': ['No number.'], '': ['Nothing was sent.'] },
      traceId: '00-ab-cd-00',
    },
    expected: {
      code: 'http_400',
      requestId: '00-ab-cd-00',
      fields: ['rooms.0.beds: No number.'],
      formErrors: ['Nothing was sent.'],
    },
  },
  {
    name: 'class-validator',
    status: 422,
    body: {
      statusCode: 422,
      message: [
        {
          property: 'guest',
          children: [{ property: 'age', value: 'pw-echo', constraints: { min: 'too low' } }],
        },
      ],
    },
    expected: { fields: ['guest.age: too low'] },
    hidden: ['pw-echo'],
  },
  {
    name: 'hapi, which lists the keys',
    status: 400,
    body: {
      error: 'Bad Request',
      message: 'Too few beds',
      validation: { source: 'payload', keys: ['beds'] },
    },
    expected: { fields: ['beds: Too few beds'] },
  },
  {
    name: 'Joi',
    status: 422,
    body: { _original: { pin: 'pw-echo and more' }, details: zodIssues },
    expected: zodExpected,
    hidden: ['pw-echo'],
  },
  { name: "Zod's issues", status: 400, body: zodIssues, expected: zodExpected },
  {
    name: "Zod's issues as JSON in a message",
    status: 400,
    body: { error: { name: 'ZodError', message: JSON.stringify(zodIssues, null, 2) } },
    expected: { ...zodExpected, serverMessage: undefined },
  },
  {
    name: "Zod's tree",
    status: 400,
    body: {
      errors: ['Pick a later date'],
      properties: {
        rooms: {
          errors: [],
          items: [{ errors: [], properties: { beds: { errors: ['At least one'] } } }],
        },
      },
    },
    expected: zodExpected,
  },
  {
    name: "Zod's format",
    status: 400,
    body: {
      _errors: ['Pick a later date'],
      rooms: { _errors: [], 0: { beds: { _errors: ['At least one'] } } },
    },
    expected: zodExpected,
  },
  {
    name: 'Yup, which gives each message twice',
    status: 400,
    body: {
      errors: ['age is low', 'pin is short'],
      inner: [
        { path: 'age', message: 'age is low' },
        { path: 'pin', message: 'pin is short' },
      ],
    },
    expected: { fields: ['age: age is low', 'pin: pin is short'], formErrors: [] },
  },
  {
    name: 'a Go service that maps fields under "error"',
    status: 422,
    body: { error: { title: 'must be given', year: 'is too early' } },
    expected: { serverMessage: undefined, fields: ['title: must be given', 'year: is too early'] },
  },
  {
    name: 'JSend',
    status: 400,
    body: { status: 'fail', data: { title: 'Give a title' } },
    expected: { code: 'http_400', fields: ['title: Give a title'] },
  },
  {
    name: "the app's own data beside a message",
    status: 409,
    body: { message: 'The stay is locked', data: { title: 'Summer in Oslo' } },
    expected: { details: { title: 'Summer in Oslo' } },
  },
  {
    name: 'a status in the body of a 200',
    status: 200,
    body: { code: 401, msg: 'Sign in first' },
    expected: { kind: 'unauthenticated', serverMessage: 'Sign in first' },
  },
];
