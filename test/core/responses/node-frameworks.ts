import type { Sample } from './sample';

// Model-written and model-labelled, to the shapes that these frameworks are known to send.
export const nodeFrameworks: Sample[] = [
  {
    name: 'AdonisJS',
    status: 422,
    body: {
      errors: [{ message: 'Give a title', rule: 'required', field: 'posts.0.title', index: 0 }],
    },
    expected: {
      code: 'http_422',
      serverMessage: undefined,
      fields: ['posts.0.title: Give a title'],
    },
  },
  {
    name: 'Feathers',
    status: 400,
    body: {
      name: 'BadRequest',
      message: 'validation failed',
      code: 400,
      className: 'bad-request',
      data: [
        {
          instancePath: '/text',
          keyword: 'type',
          params: { type: 'string' },
          message: 'must be string',
        },
      ],
    },
    expected: { serverMessage: 'validation failed', fields: ['text: must be string'] },
  },
  {
    name: 'Sails',
    status: 400,
    body: {
      code: 'E_MISSING_OR_INVALID_PARAMS',
      problems: ['"email" is required, but it was not defined.'],
      message: 'One parameter is missing or invalid.',
    },
    expected: {
      code: 'E_MISSING_OR_INVALID_PARAMS',
      serverMessage: 'One parameter is missing or invalid.',
      formErrors: ['"email" is required, but it was not defined.'],
    },
  },
  {
    name: 'LoopBack',
    status: 422,
    body: {
      error: {
        statusCode: 422,
        name: 'UnprocessableEntityError',
        message: 'The request body is invalid.',
        code: 'VALIDATION_FAILED',
        details: [
          {
            path: '',
            code: 'required',
            message: 'needs a title',
            info: { missingProperty: 'title' },
          },
        ],
      },
    },
    expected: { code: 'VALIDATION_FAILED', fields: ['title: needs a title'], formErrors: [] },
  },
  {
    name: 'Elysia',
    status: 422,
    body: {
      type: 'validation',
      on: 'body',
      property: '/age',
      message: 'Expected number',
      expected: { age: 0 },
      found: { age: 'x', pin: 'pw-echo' },
      errors: [
        {
          type: 41,
          schema: { type: 'number' },
          path: '/age',
          value: 'x',
          message: 'Expected number',
        },
      ],
    },
    expected: { kind: 'invalid', fields: ['age: Expected number'] },
    hidden: ['pw-echo'],
  },
  {
    name: 'Valibot',
    status: 400,
    body: {
      success: false,
      typed: true,
      output: { login: { pin: 'pw-echo' } },
      issues: [
        {
          kind: 'validation',
          type: 'min_length',
          input: 'pw-echo',
          message: 'Use nine characters',
          path: [
            { type: 'object', origin: 'value', input: {}, key: 'login' },
            { type: 'object', origin: 'value', input: {}, key: 'pin', value: 'pw-echo' },
          ],
        },
      ],
    },
    expected: { code: 'http_400', fields: ['login.pin: Use nine characters'] },
    hidden: ['pw-echo'],
  },
];
