import type { Sample } from './sample';

export const standards: Sample[] = [
  {
    name: 'RFC 9457, whose type is the code',
    status: 403,
    body: {
      type: 'https://hotel.example/no-credit',
      title: 'No credit',
      detail: 'You have 3 of 5.',
      balance: 3,
    },
    expected: {
      code: 'https://hotel.example/no-credit',
      serverMessage: 'You have 3 of 5.',
      details: { title: 'No credit', balance: 3 },
    },
  },
  {
    name: 'RFC 9457, with a code and pointers',
    status: 422,
    body: {
      type: 'https://hotel.example/bad',
      code: 'bad_stay',
      errors: [{ pointer: '#/a~1b/0', detail: 'is odd' }],
    },
    expected: { code: 'bad_stay', fields: ['a/b.0: is odd'] },
  },
  {
    name: 'RFC 9457, saying no more than the status',
    status: 404,
    body: { type: 'about:blank', title: 'Not Found', status: 404 },
    expected: { code: 'http_404', serverMessage: undefined },
  },
  {
    name: 'RFC 7807',
    status: 400,
    body: {
      title: 'Check the search.',
      'invalid-params': [{ name: 'radius', reason: 'is too wide' }],
    },
    expected: { serverMessage: 'Check the search.', fields: ['radius: is too wide'] },
  },
  {
    name: 'JSON:API, with sources',
    status: 422,
    body: {
      errors: [
        { code: 'whole', source: { pointer: '/data' }, detail: 'Send something' },
        {
          code: 'short',
          source: { pointer: '/data/attributes/name' },
          title: 'Refused',
          detail: 'Too short',
        },
        { source: { parameter: 'sort' }, title: 'Not sortable' },
      ],
    },
    expected: {
      code: 'http_422',
      fields: ['name: Too short', 'sort: Not sortable'],
      formErrors: ['Send something'],
    },
  },
  {
    name: 'JSON:API, without a source',
    status: 400,
    body: { errors: [{ status: '400', code: 'sold_out', detail: 'No room is left.' }] },
    expected: { code: 'sold_out', serverMessage: 'No room is left.', formErrors: [] },
  },
  {
    name: 'GraphQL, with partial data',
    status: 200,
    body: {
      errors: [{ message: 'Staff only', path: ['rates'], extensions: { code: 'FORBIDDEN' } }],
      data: { guest: 'private-data' },
    },
    expected: { kind: 'forbidden', code: 'FORBIDDEN', serverMessage: 'Staff only' },
    hidden: ['private-data'],
  },
  {
    name: 'GraphQL, with a path alone',
    status: 200,
    body: { errors: [{ message: 'The rates are late', path: ['rates'] }], data: null },
    expected: { kind: 'unexpected', serverMessage: 'The rates are late' },
  },
  {
    name: 'GraphQL, with fields in its extensions',
    status: 200,
    body: {
      errors: [
        { message: 'Check it', path: ['book'], extensions: { validation: { age: ['Too low.'] } } },
      ],
      data: null,
    },
    expected: { kind: 'invalid', fields: ['age: Too low.'] },
  },
  {
    name: 'OAuth 2',
    status: 400,
    body: { error: 'invalid_grant', error_description: 'The code was used.' },
    expected: { kind: 'invalid', code: 'invalid_grant', serverMessage: 'The code was used.' },
  },
  {
    name: 'OData 4',
    status: 400,
    body: {
      error: {
        code: 'Bad',
        message: 'Check it.',
        details: [{ target: 'vat', message: 'Needed.' }],
        innererror: { 'request-id': 'o-1' },
      },
    },
    expected: { code: 'Bad', requestId: 'o-1', fields: ['vat: Needed.'] },
  },
  {
    name: 'OData 3',
    status: 400,
    body: {
      'odata.error': { code: 'SY/530', message: { lang: 'en', value: 'The plant is shut.' } },
    },
    expected: { code: 'SY/530', serverMessage: 'The plant is shut.' },
  },
  {
    name: 'JSON-RPC, whose id is no request id',
    status: 200,
    body: {
      jsonrpc: '2.0',
      id: 'call-1',
      error: { code: -32602, message: 'Two dates are needed.' },
    },
    expected: { kind: 'invalid', code: '-32602', requestId: undefined },
  },
  {
    name: 'a path on a 405, which is the URL',
    status: 405,
    body: { errors: [{ path: '/stays', message: 'Stays cannot be deleted' }] },
    expected: { kind: 'invalid', serverMessage: 'Stays cannot be deleted' },
  },
];
