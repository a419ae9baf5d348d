import type { Sample } from './sample';

// Model-written and model-labelled, to the shapes that these frameworks are known to send.
export const otherFrameworks: Sample[] = [
  {
    name: 'Huma',
    status: 422,
    body: {
      $schema: 'https://api.example/schemas/ErrorModel.json',
      title: 'Unprocessable Entity',
      status: 422,
      detail: 'validation failed',
      errors: [
        { message: 'expected length >= 12', location: 'body.users[1].password', value: 'pw-echo' },
        { message: 'expected number <= 50', location: 'query.limit', value: 80 },
      ],
    },
    expected: {
      code: 'http_422',
      serverMessage: 'validation failed',
      fields: ['users.1.password: expected length >= 12', 'limit: expected number <= 50'],
    },
    hidden: ['pw-echo'],
  },
  {
    name: 'Rust validator',
    status: 400,
    body: {
      email: [{ code: 'email', message: null, params: { value: 'pw-echo' } }],
      age: [{ code: 'range', message: 'Too young', params: { min: 18, value: 3 } }],
    },
    expected: { code: 'http_400', fields: ['email: email', 'age: Too young'] },
    hidden: ['pw-echo'],
  },
  {
    name: 'Micronaut',
    status: 404,
    body: {
      message: 'Not Found',
      _links: { self: { href: '/books/9', templated: false } },
      _embedded: { errors: [{ message: 'No book has the number 9' }] },
    },
    expected: { kind: 'not_found', code: 'http_404', serverMessage: 'No book has the number 9' },
  },
  {
    name: 'Marshmallow through flask-smorest',
    status: 422,
    body: {
      code: 422,
      status: 'Unprocessable Entity',
      errors: { json: { pets: { 0: { name: ['Missing data.'] } }, _schema: ['Pick one owner.'] } },
    },
    expected: {
      code: 'http_422',
      fields: ['pets.0.name: Missing data.'],
      formErrors: ['Pick one owner.'],
    },
  },
  {
    name: 'Litestar',
    status: 400,
    body: {
      status_code: 400,
      detail: 'Validation failed for POST /users',
      extra: [{ message: 'Expected an integer', key: 'age', source: 'body' }],
    },
    expected: {
      serverMessage: 'Validation failed for POST /users',
      fields: ['age: Expected an integer'],
    },
  },
  {
    name: 'Yii',
    status: 404,
    body: { name: 'Not Found', message: 'Object not found: 7', code: 0, status: 404 },
    expected: { code: 'http_404', serverMessage: 'Object not found: 7' },
  },
  {
    name: 'CakePHP',
    status: 422,
    body: {
      message: 'The article was not saved',
      errors: { title: { _empty: 'Give a title' }, slug: { maxLength: 'Keep it short' } },
    },
    expected: { fields: ['title: Give a title', 'slug: Keep it short'] },
  },
  {
    name: 'Grape',
    status: 400,
    body: [{ params: ['beer', 'wine'], messages: ['are mutually exclusive'] }],
    expected: { fields: ['beer: are mutually exclusive', 'wine: are mutually exclusive'] },
  },
  {
    name: 'Vapor',
    status: 403,
    body: { error: true, reason: 'Only editors may publish.' },
    expected: { code: 'http_403', serverMessage: 'Only editors may publish.' },
  },
  {
    name: 'Hasura',
    status: 200,
    body: {
      errors: [
        { message: 'The token has expired', extensions: { path: '$', code: 'invalid-jwt' } },
      ],
    },
    expected: {
      kind: 'unauthenticated',
      code: 'invalid-jwt',
      serverMessage: 'The token has expired',
    },
  },
  {
    name: 'gRPC-Gateway',
    status: 400,
    body: {
      code: 3,
      message: 'The account is not valid',
      details: [
        {
          '@type': 'type.googleapis.com/google.rpc.BadRequest',
          field_violations: [{ field: 'owner.email', description: 'is not an address' }],
        },
      ],
    },
    expected: { code: '3', fields: ['owner.email: is not an address'], formErrors: [] },
  },
  {
    name: 'Twirp',
    status: 400,
    body: { code: 'invalid_argument', msg: 'inches is too small', meta: { argument: 'inches' } },
    expected: { code: 'invalid_argument', serverMessage: 'inches is too small' },
  },
  {
    name: 'SCIM',
    status: 409,
    body: {
      schemas: ['urn:ietf:params:scim:api:messages:2.0:Error'],
      scimType: 'uniqueness',
      detail: 'That user name is in use.',
      status: '409',
    },
    expected: { kind: 'conflict', code: 'uniqueness', serverMessage: 'That user name is in use.' },
  },
  {
    name: 'Superforms, with the input beside the errors',
    status: 400,
    body: {
      form: {
        id: 'f1',
        valid: false,
        errors: { city: ['Give a city.'] },
        data: { note: 'pw-echo here.' },
      },
    },
    expected: { fields: ['city: Give a city.'] },
    hidden: ['pw-echo'],
  },
  {
    name: "django-allauth's form",
    status: 400,
    body: {
      html: '<form></form>',
      form: {
        errors: ['That did not match.'],
        fields: {
          login: { label: 'Your name', value: 'pw-echo here.', errors: ['Give a name.'] },
          remember: { label: 'Remember me', errors: [] },
        },
      },
    },
    expected: { fields: ['login: Give a name.'], formErrors: ['That did not match.'] },
    hidden: ['pw-echo'],
  },
  {
    name: 'Play',
    status: 400,
    body: { 'obj.city': [{ msg: ['error.path.missing'], args: [] }] },
    expected: { fields: ['city: error.path.missing'] },
  },
  {
    name: 'Dropwizard',
    status: 422,
    body: { errors: ['city may not be empty'] },
    expected: { fields: ['city: city may not be empty'] },
  },
  ...['requestBody.city', 'create.arg0.city'].map((path) => ({
    name: `a path that starts with the handler's argument: ${path}`,
    status: 400,
    body: { violations: [{ path, message: 'must not be blank' }] },
    expected: { fields: ['city: must not be blank'] },
  })),
];
