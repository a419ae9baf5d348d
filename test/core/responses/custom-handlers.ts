import type { Sample } from './sample';

const tooShort = [{ code: 'too_small', path: ['city'], message: 'Too short' }];

// Model-written and model-labelled: what teams' own error handlers make of the frameworks' errors.
export const customHandlers: Sample[] = [
  {
    name: 'FastAPI, with the request body beside the errors',
    status: 422,
    body: { detail: [{ loc: ['body', 'age'], msg: 'Not a number' }], body: { pin: 'pw echo' } },
    expected: { fields: ['age: Not a number'] },
    hidden: ['pw echo'],
  },
  {
    name: "Hono's standard validator, with the input in data",
    status: 400,
    body: { success: false, data: { pin: 'pw echo' }, error: tooShort },
    expected: { fields: ['city: Too short'] },
    hidden: ['pw echo'],
  },
  {
    name: 'an error that names a field and echoes its value, with no message',
    status: 400,
    body: { errors: [{ field: 'pin', value: 'pw-echo' }] },
    expected: {},
    hidden: ['pw-echo'],
  },
  {
    name: 'a map of rules with echoed values',
    status: 400,
    body: { errors: { pin: { rule: 'min', value: 'pw-echo' } } },
    expected: { fields: ['pin: min'] },
    hidden: ['pw-echo'],
  },
  {
    name: 'Django REST, with the status added and a field called meta',
    status: 400,
    body: { city: ['Name a city.'], meta: { size: ['Too big.'] }, status_code: 400 },
    expected: { fields: ['city: Name a city.', 'meta.size: Too big.'] },
  },
  ...['data', 'metadata', 'result', 'status'].map((name) => ({
    name: `Django REST, with nested objects alone and one called ${name}`,
    status: 400,
    body: { guest: { note: ['Say more.'] }, [name]: { size: ['Too big.'] } },
    expected: { fields: ['guest.note: Say more.', `${name}.size: Too big.`] },
  })),
  {
    name: 'a map of errors beside a meta that holds no message',
    status: 422,
    body: { validation_errors: { city: ['Name a city.'] }, meta: { request_id: 'q-2' } },
    expected: { requestId: 'q-2', fields: ['city: Name a city.'] },
  },
  {
    name: 'Django REST, with rows beside an object called data',
    status: 400,
    body: { guests: [{}, { age: ['Too young.'] }], data: { size: ['Too big.'] } },
    expected: { fields: ['guests.1.age: Too young.', 'data.size: Too big.'] },
  },
  ...['Required', 'Expired.'].map((message) => ({
    name: `a field called code, whose message is the one word ${message}`,
    status: 422,
    body: { message: 'Check the voucher.', errors: { code: message, guest: 'Not known here' } },
    expected: { code: 'http_422', fields: [`code: ${message}`, 'guest: Not known here'] },
  })),
  {
    name: 'Feathers, with its errors in data beside an empty map',
    status: 400,
    body: { data: [{ instancePath: '/city', message: 'must be string' }], errors: {} },
    expected: { fields: ['city: must be string'] },
  },
  {
    name: 'Rails, with the record in data beside a map of errors',
    status: 422,
    body: { status: 'error', data: { motto: 'pw echo' }, errors: { email: ['is taken'] } },
    expected: { fields: ['email: is taken'] },
    hidden: ['pw echo'],
  },
  {
    name: 'fields with the names of an envelope, inside a wrapper',
    status: 400,
    body: { detail: { type: ['Pick a type.'], message: ['Say more.'] } },
    expected: { serverMessage: undefined, fields: ['type: Pick a type.', 'message: Say more.'] },
  },
  {
    name: 'a Spring map with a title in it',
    status: 400,
    body: { title: 'must not be blank', price: 'must be positive' },
    expected: { fields: ['title: must not be blank', 'price: must be positive'] },
  },
  {
    name: 'a stack is no field',
    status: 400,
    body: { statusCode: 400, stack: ['Error: No luck'] },
    expected: {},
    hidden: ['No luck'],
  },
  {
    name: 'a tRPC batch, of which the second call failed',
    status: 207,
    body: [
      { result: { data: 1 } },
      { error: { message: JSON.stringify(tooShort), data: { code: 'BAD_REQUEST', path: 'book' } } },
    ],
    expected: { kind: 'invalid', code: 'BAD_REQUEST', fields: ['city: Too short'], formErrors: [] },
  },
  {
    name: 'Yup, stopped at the first error',
    status: 400,
    body: { path: 'city', errors: ['city is short'], inner: [], message: 'city is short' },
    expected: { fields: ['city: city is short'], formErrors: [] },
  },
  {
    name: 'the one word of Zod 3, in details',
    status: 400,
    body: { error: 'Invalid body', details: { city: ['Required'] } },
    expected: { serverMessage: 'Invalid body', fields: ['city: Required'] },
  },
  {
    name: "Zod's tree, in details",
    status: 400,
    body: { details: { errors: [], properties: { city: { errors: ['Too short'] } } } },
    expected: { fields: ['city: Too short'] },
  },
  {
    name: 'other names for a field and its messages',
    status: 400,
    body: {
      message: 'Check it',
      errors: [
        { field: 'city', errors: ['is short', 'is odd'] },
        { dataPath: '.rooms[0]', issue: 'is full' },
        { attribute: 'base', message: 'The hotel is shut' },
        { resource: 'Stay', code: 'unprocessable' },
      ],
    },
    expected: {
      fields: ['city: is short', 'city: is odd', 'rooms.0: is full'],
      formErrors: ['The hotel is shut'],
    },
  },
  {
    name: 'other names for the whole form',
    status: 400,
    body: { errors: { general: ['Try later'], _form: ['Dates overlap'] } },
    expected: { formErrors: ['Try later', 'Dates overlap'] },
  },
  {
    name: 'a list that only adds to the sentence',
    status: 400,
    body: { detail: 'Two things are wrong.', errors: [{ message: 'A b' }, { message: 'C d' }] },
    expected: { serverMessage: 'Two things are wrong.', formErrors: ['A b', 'C d'] },
  },
  {
    name: 'a path on a 415, which is the URL',
    status: 415,
    body: { errors: [{ path: '/stays', message: 'Send JSON' }] },
    expected: { serverMessage: 'Send JSON' },
  },
  {
    name: 'a code in detail',
    status: 400,
    body: { detail: 'LOGIN_REFUSED' },
    expected: { code: 'LOGIN_REFUSED', serverMessage: undefined },
  },
  {
    name: 'JSON-RPC, with an internal error',
    status: 200,
    body: { jsonrpc: '2.0', error: { code: -32603, message: 'Internal error' } },
    expected: { kind: 'server', serverMessage: 'Internal error' },
  },
  {
    name: 'other names for the id and the flag',
    status: 409,
    body: { err: 'It is locked', retriable: true, context: { reqId: 'q-1' } },
    expected: { serverMessage: 'It is locked', retryable: true, requestId: 'q-1' },
  },
  ...[
    { result: { code: 'SHUT', message: 'We are shut' } },
    { meta: { error_type: 'SHUT', error_message: 'We are shut' } },
    { data: { error: { code: 'SHUT', message: 'We are shut' } } },
    { responseStatus: { errorCode: 'SHUT', message: 'We are shut' } },
    { responseCode: 'SHUT', responseMessage: 'We are shut' },
    { error_code: 'SHUT', error_text: 'We are shut' },
    { code: 'SHUT', errorMessages: ['We are shut'] },
  ].map((body) => ({
    name: `an envelope of ${Object.keys(body).join(' and ')}`,
    status: 400,
    body,
    expected: { code: 'SHUT', serverMessage: 'We are shut' },
  })),
];
