import { buildErrorEnvelope, type ErrorResponseOptions } from 'react-error-envelope/testing';

export interface PastedResponse {
  status: string;
  headers: string;
  body: string;
}

const preset = (status: number, body: unknown, headers = ''): PastedResponse => ({
  status: String(status),
  headers,
  body: typeof body === 'string' ? body : JSON.stringify(body, null, 2),
});

const rejected = (envelope: ErrorResponseOptions['envelope']) =>
  preset(
    422,
    buildErrorEnvelope({
      envelope,
      status: 422,
      requestId: 'req_8f2c6ec8cc41',
      fields: [{ path: 'email', message: 'This address is already in use.' }],
    }),
  );

export const PRESETS = {
  'A wrong password': preset(401, { detail: 'Incorrect username or password' }),
  'A unique violation': preset(500, {
    message: 'duplicate key value violates unique constraint "users_email_key"',
  }),
  'Envelope: nested': rejected('nested'),
  'Envelope: flat': rejected('flat'),
  'Envelope: outer-id': preset(
    403,
    buildErrorEnvelope({
      envelope: 'outer-id',
      code: 'FORBIDDEN',
      message: 'This project is private.',
    }),
  ),
  'Envelope: snake': rejected('snake'),
  'Envelope: versioned': rejected('versioned'),
  'RFC 9457': preset(
    429,
    {
      type: 'https://api.example.com/problems/export-limit',
      title: 'Export limit',
      detail: 'You can start one export a minute.',
    },
    'Content-Type: application/problem+json\nRetry-After: 20\nX-Request-ID: 4c1e09b7',
  ),
  'JSON:API': preset(422, {
    errors: [{ source: { pointer: '/data/attributes/due_date' }, detail: 'Pick a working day.' }],
  }),
  GraphQL: preset(200, {
    data: null,
    errors: [{ message: 'Sign in to see invoices.', extensions: { code: 'UNAUTHENTICATED' } }],
  }),
  'OAuth 2': preset(400, {
    error: 'invalid_grant',
    error_description: 'This link was already used.',
  }),
  'ASP.NET': preset(400, {
    title: 'The invoice has mistakes.',
    errors: { 'Lines[0].Price': ['Enter a price.'] },
    traceId: '00-5be1c07d9a43-01',
  }),
  'Django REST': preset(400, {
    iban: ['Check the digits.'],
    non_field_errors: ['This account is frozen.'],
  }),
  FastAPI: preset(422, {
    detail: [
      { loc: ['body', 'pin'], msg: 'Use six digits.', type: 'string_too_short', input: '4921' },
    ],
  }),
  Laravel: preset(422, {
    message: 'The order was not saved.',
    errors: { 'lines.0.sku': ['We do not sell this.'] },
  }),
  NestJS: preset(409, {
    statusCode: 409,
    error: 'Conflict',
    message: 'This invoice was already sent.',
  }),
  Rails: preset(
    422,
    { errors: { name: [{ error: 'blank' }], slug: [{ error: 'taken' }] } },
    'X-Request-Id: b9d04f6e',
  ),
  'Spring, with a stack': preset(500, {
    status: 500,
    error: 'Internal Server Error',
    trace: 'java.lang.IllegalStateException\n\tat com.example.Ledger.post(Ledger.java:52)',
  }),
  'A proxy’s page': preset(
    502,
    '<html><body><h1>502 Bad Gateway</h1></body></html>',
    'Content-Type: text/html\nX-Request-ID: e31a77c0',
  ),
} satisfies Record<string, PastedResponse>;
