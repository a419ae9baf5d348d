import type { Sample } from './sample';

// Model-written and model-labelled, to the shapes that these products are known to send.
export const products: Sample[] = [
  {
    name: 'Keycloak, with keys for messages',
    status: 400,
    body: {
      errors: [
        { field: 'username', errorMessage: 'error-invalid-length', params: ['username', 3, 255] },
      ],
    },
    expected: { fields: ['username: error-invalid-length'] },
  },
  {
    name: 'Keycloak, with the status as its error',
    status: 401,
    body: { error: 'HTTP 401 Unauthorized' },
    expected: { code: 'http_401', serverMessage: undefined },
  },
  {
    name: 'Directus, which names each field in its extensions',
    status: 400,
    body: {
      errors: ['slug', 'isbn'].map((field) => ({
        message: `The ${field} has to be unique.`,
        extensions: { code: 'RECORD_NOT_UNIQUE', collection: 'books', field },
      })),
    },
    expected: {
      code: 'RECORD_NOT_UNIQUE',
      fields: ['slug: The slug has to be unique.', 'isbn: The isbn has to be unique.'],
    },
  },
  {
    name: 'Clerk, which names each field in its meta',
    status: 422,
    body: {
      errors: [
        { message: 'is missing', code: 'form_param_missing', meta: { param_name: 'first_name' } },
        { message: 'is taken', code: 'form_identifier_exists', meta: { param_name: 'username' } },
      ],
    },
    expected: { fields: ['first_name: is missing', 'username: is taken'], formErrors: [] },
  },
  ...[
    [{ field: 'slug', message: 'Give a slug.' }],
    { collection: 'books', errors: [{ path: 'slug', label: 'The slug', message: 'Give a slug.' }] },
  ].map((data) => ({
    name: `Payload, with ${Array.isArray(data) ? 'a list' : 'an object'} in data`,
    status: 400,
    body: { errors: [{ name: 'ValidationError', message: 'One field is invalid: slug', data }] },
    expected: { serverMessage: 'One field is invalid: slug', fields: ['slug: Give a slug.'] },
  })),
  {
    name: 'Ghost',
    status: 422,
    body: {
      errors: [
        {
          message: 'The post was not saved.',
          context: 'Its title is too long.',
          type: 'ValidationError',
          property: null,
          code: null,
          id: '1f0c-77aa',
        },
      ],
    },
    expected: { code: 'ValidationError', serverMessage: 'The post was not saved.', formErrors: [] },
  },
  {
    name: 'Matrix',
    status: 429,
    body: { errcode: 'M_LIMIT_EXCEEDED', error: 'Slow down a bit', retry_after_ms: 1200 },
    expected: { code: 'M_LIMIT_EXCEEDED', serverMessage: 'Slow down a bit', retryAfterMs: 1200 },
  },
  {
    name: 'Moodle in debug mode',
    status: 200,
    body: {
      exception: 'dml_exception',
      errorcode: 'invalidrecord',
      message: 'No such course.',
      debuginfo: 'id = ? [array (0 => 77)]',
    },
    expected: { code: 'invalidrecord', serverMessage: 'No such course.' },
    hidden: ['array (0'],
  },
  {
    name: 'Magento, with several errors and their values',
    status: 400,
    body: {
      message: 'Some input is wrong.',
      errors: ['city', 'street'].map((fieldName) => ({
        message: '"%fieldName" is needed.',
        parameters: { fieldName },
      })),
    },
    expected: {
      serverMessage: 'Some input is wrong.',
      formErrors: ['"city" is needed.', '"street" is needed.'],
    },
  },
  {
    name: "Odoo, whose sentence stands under the RPC layer's heading",
    status: 200,
    body: {
      jsonrpc: '2.0',
      id: 4,
      error: {
        code: 200,
        message: 'Odoo Server Error',
        data: {
          name: 'odoo.exceptions.UserError',
          debug: 'Traceback (most recent call last):\n  File "odoo/http.py"',
          message: 'The journal is locked.',
          arguments: ['The journal is locked.'],
          context: {},
        },
      },
    },
    expected: { code: 'odoo.exceptions.UserError', serverMessage: 'The journal is locked.' },
    hidden: ['http.py'],
  },
  {
    name: 'Appwrite',
    status: 409,
    body: {
      message: 'That id is in use.',
      code: 409,
      type: 'document_already_exists',
      version: '1.6.0',
    },
    expected: { code: 'document_already_exists', serverMessage: 'That id is in use.' },
  },
  {
    name: "Hasura's metadata API, whose path is no field",
    status: 400,
    body: { path: '$.args', error: 'the table is not tracked', code: 'not-exists' },
    expected: { code: 'not-exists', serverMessage: 'the table is not tracked' },
  },
  {
    name: "Saleor's mutation payload",
    status: 200,
    body: {
      data: {
        accountRegister: {
          user: null,
          errors: [
            { field: 'email', message: 'Is in use.', code: 'UNIQUE' },
            { field: null, message: 'Try later.', code: 'INVALID' },
          ],
        },
      },
    },
    expected: { kind: 'invalid', fields: ['email: Is in use.'], formErrors: ['Try later.'] },
  },
  {
    name: "Shopify's user errors, beside the app's data",
    status: 200,
    body: {
      data: {
        pageUpdate: {
          page: { title: 'Our own page' },
          userErrors: [{ field: ['page', 'handle'], message: 'is taken' }],
        },
      },
    },
    expected: { serverMessage: undefined, fields: ['page.handle: is taken'] },
    hidden: ['Our own page'],
  },
  {
    name: "Vendure's error result",
    status: 200,
    body: {
      data: {
        addItemToOrder: { errorCode: 'INSUFFICIENT_STOCK_ERROR', message: 'Only 2 are left' },
      },
    },
    expected: { code: 'INSUFFICIENT_STOCK_ERROR', serverMessage: 'Only 2 are left' },
  },
  {
    name: "Gitea's binding errors",
    status: 422,
    body: [{ fieldNames: ['Title'], classification: 'RequiredError', message: 'Required' }],
    expected: { fields: ['Title: Required'] },
  },
  {
    name: "Fiber's recipe for Go's validator",
    status: 400,
    body: [{ FailedField: 'Salary', Tag: 'required', Value: '' }],
    expected: { fields: ['Salary: required'] },
  },
  {
    name: 'LoopBack 3, with codes beside the messages',
    status: 422,
    body: {
      error: {
        name: 'ValidationError',
        message: 'The book is not valid.',
        details: {
          context: 'Book',
          codes: { isbn: ['presence'] },
          messages: { isbn: ['is blank'] },
        },
      },
    },
    expected: { fields: ['isbn: is blank'] },
  },
  {
    name: 'Laminas, with the checks under each field',
    status: 422,
    body: {
      detail: 'Failed Validation',
      validation_messages: {
        isbn: { isEmpty: 'Give a number', stringLengthTooShort: 'Use ten digits' },
      },
    },
    expected: { fields: ['isbn: Give a number', 'isbn: Use ten digits'] },
  },
  {
    name: 'Sentry, whose extra is data',
    status: 400,
    body: {
      detail: {
        code: 'sudo-required',
        message: 'Confirm who you are.',
        extra: { username: 'Ada Lovelace' },
      },
    },
    expected: { code: 'sudo-required', serverMessage: 'Confirm who you are.' },
  },
  {
    name: 'ABP, whose errors list their members',
    status: 400,
    body: {
      error: {
        code: null,
        message: 'Check the stay.',
        validationErrors: [{ message: 'Dates overlap.', members: ['from', 'until'] }],
      },
    },
    expected: { fields: ['from: Dates overlap.', 'until: Dates overlap.'], formErrors: [] },
  },
  {
    name: 'Nextcloud',
    status: 400,
    body: {
      ocs: {
        meta: { status: 'failure', statuscode: 400, message: 'Links are switched off' },
        data: [],
      },
    },
    expected: { serverMessage: 'Links are switched off' },
  },
  {
    name: 'OpenStack',
    status: 400,
    body: { badRequest: { code: 400, message: 'No such flavour.' } },
    expected: { serverMessage: 'No such flavour.' },
  },
  {
    name: "Ory's form",
    status: 400,
    body: {
      id: 'a1b2',
      ui: {
        nodes: [
          { attributes: { name: 'csrf_token', value: 'form-secret' }, messages: [] },
          {
            attributes: { name: 'traits.email' },
            messages: [
              { id: 1, type: 'error', text: 'Give an address.' },
              { id: 2, type: 'info', text: 'We sent a code.' },
            ],
          },
        ],
        messages: [{ id: 3, type: 'error', text: 'Sign-up is paused.' }],
      },
    },
    expected: { serverMessage: 'Sign-up is paused.', fields: ['traits.email: Give an address.'] },
    hidden: ['form-secret'],
  },
  {
    name: 'SuperTokens',
    status: 200,
    body: { status: 'FIELD_ERROR', formFields: [{ id: 'nickname', error: 'Pick another' }] },
    expected: { kind: 'invalid', code: 'FIELD_ERROR', fields: ['nickname: Pick another'] },
  },
  {
    name: 'Frappe',
    status: 417,
    body: {
      exc_type: 'LinkExistsError',
      exc: '["in frappe/app.py"]',
      _server_messages: JSON.stringify([
        JSON.stringify({ message: 'An invoice uses it.', title: 'Message' }),
      ]),
    },
    expected: { code: 'LinkExistsError', serverMessage: 'An invoice uses it.' },
    hidden: ['app.py'],
  },
  {
    name: 'Mattermost, whose id is the code',
    status: 400,
    body: { id: 'api.team.invite.limit.app_error', message: 'No seat is left.' },
    expected: { code: 'api.team.invite.limit.app_error' },
  },
  {
    name: 'Grafana, whose status is the code',
    status: 412,
    body: { status: 'name-exists', message: 'That name is in use' },
    expected: { code: 'name-exists' },
  },
  {
    name: 'WordPress, whose message is HTML',
    status: 403,
    body: {
      code: 'invalid_username',
      message: '<strong>Error:</strong> Unknown name. <a href="/lost">Lost it?</a>',
      data: { status: 403 },
    },
    expected: { serverMessage: 'Error: Unknown name. Lost it?' },
  },
  {
    name: 'Telegram, whose wait is among its parameters',
    status: 429,
    body: {
      ok: false,
      error_code: 429,
      description: 'Wait a little',
      parameters: { retry_after: 8 },
    },
    expected: { retryAfterMs: 8000, serverMessage: 'Wait a little' },
  },
  {
    name: 'WordPress, with its messages in params',
    status: 400,
    body: {
      code: 'rest_invalid_param',
      message: 'Refused: page',
      data: { status: 400, params: { page: 'page is too high.' } },
    },
    expected: { fields: ['page: page is too high.'] },
  },
  {
    name: 'WordPress, with the names of what is missing',
    status: 400,
    body: {
      code: 'rest_missing_callback_param',
      message: 'Missing: slug',
      data: { status: 400, params: ['slug'] },
    },
    expected: { fields: ['slug: Missing: slug'] },
  },
  {
    name: 'Strapi 3',
    status: 400,
    body: {
      statusCode: 400,
      error: 'Bad Request',
      message: [{ messages: [{ id: 'Auth.form.error.blocked', message: 'You are blocked.' }] }],
    },
    expected: { code: 'Auth.form.error.blocked', serverMessage: 'You are blocked.' },
  },
  {
    name: 'a container registry, whose detail has a name',
    status: 400,
    body: {
      errors: [
        { code: 'DENIED', message: 'no access', detail: [{ Type: 'repository', Name: 'shop' }] },
      ],
    },
    expected: { code: 'DENIED', serverMessage: 'no access', formErrors: [] },
  },
  {
    name: 'Apigee',
    status: 401,
    body: {
      fault: { faultstring: 'The key is unknown', detail: { errorcode: 'oauth.v2.InvalidApiKey' } },
    },
    expected: { code: 'oauth.v2.InvalidApiKey', serverMessage: 'The key is unknown' },
  },
  {
    name: 'Elasticsearch',
    status: 400,
    body: {
      error: {
        root_cause: [{ type: 'parse_exception', reason: 'no such unit' }],
        type: 'parse_exception',
        reason: 'no such unit',
      },
      status: 400,
    },
    expected: { code: 'parse_exception', serverMessage: 'no such unit' },
  },
  {
    name: "TypeORM's failed query, with its values",
    status: 500,
    body: {
      query: 'INSERT INTO "guest"("pin") VALUES ($1)',
      parameters: ['pw-echo'],
      code: '23502',
    },
    expected: { code: '23502', serverMessage: undefined },
    hidden: ['pw-echo', 'INSERT'],
  },
  {
    name: 'a health check, whose parts are no fields',
    status: 503,
    body: {
      status: 'error',
      error: { db: { status: 'down', message: 'timed out' } },
      details: { db: { status: 'down', message: 'timed out' } },
    },
    expected: { formErrors: [] },
  },
  {
    name: 'FHIR, with a warning beside the error',
    status: 422,
    body: {
      resourceType: 'OperationOutcome',
      issue: [
        { severity: 'warning', code: 'invariant', diagnostics: 'Add a narrative.' },
        {
          severity: 'error',
          code: 'required',
          details: { text: 'Give a name.' },
          expression: ['Patient.name[0].family'],
        },
      ],
    },
    expected: { fields: ['name.0.family: Give a name.'], formErrors: [] },
  },
  {
    name: 'FHIR, with diagnostics alone',
    status: 404,
    body: {
      resourceType: 'OperationOutcome',
      issue: [{ severity: 'error', code: 'not-found', diagnostics: 'Patient 9 is not known.' }],
    },
    expected: { code: 'not-found', serverMessage: 'Patient 9 is not known.' },
  },
  {
    name: 'CKAN, with the class of the error among its fields',
    status: 409,
    body: { success: false, error: { slug: ['It is in use.'], __type: 'Validation Error' } },
    expected: { fields: ['slug: It is in use.'] },
  },
  {
    name: 'OpenProject, which embeds the field in each error',
    status: 422,
    body: {
      message: 'Several things are wrong.',
      _embedded: {
        errors: ['subject', 'dueDate'].map((attribute) => ({
          message: `Give a ${attribute}.`,
          _embedded: { details: { attribute } },
        })),
      },
    },
    expected: { fields: ['subject: Give a subject.', 'dueDate: Give a dueDate.'], formErrors: [] },
  },
  {
    name: 'authentik, whose sentence is under "string"',
    status: 400,
    body: {
      component: 'ak-stage-prompt',
      response_errors: { username: [{ string: 'Already taken', code: 'invalid' }] },
    },
    expected: { fields: ['username: Already taken'] },
  },
  {
    name: 'Zabbix, whose cause is in data',
    status: 200,
    body: {
      jsonrpc: '2.0',
      id: 4,
      error: { code: -32602, message: 'Invalid params.', data: 'That host exists.' },
    },
    expected: { code: '-32602', serverMessage: 'That host exists.' },
  },
  {
    name: 'ArangoDB, whose code is the status',
    status: 409,
    body: { error: true, code: 409, errorNum: 1210, errorMessage: 'key in use' },
    expected: { code: '1210', serverMessage: 'key in use' },
  },
  {
    name: 'Pterodactyl',
    status: 422,
    body: {
      errors: [
        { code: 'ValidationException', detail: 'Give a name.', meta: { source_field: 'name' } },
      ],
    },
    expected: { fields: ['name: Give a name.'] },
  },
  {
    name: 'Fineract, with one sentence for developers and one for users',
    status: 403,
    body: {
      developerMessage: 'A domain rule was broken.',
      defaultUserMessage: 'The loan is closed.',
    },
    expected: { serverMessage: 'The loan is closed.' },
  },
  {
    name: 'DHIS2',
    status: 409,
    body: {
      message: 'The import failed.',
      response: {
        responseType: 'ObjectReport',
        errorReports: [{ message: 'Give a name.', errorProperty: 'name' }],
      },
    },
    expected: { fields: ['name: Give a name.'] },
  },
  {
    name: 'Portainer, whose sentence stands under a heading',
    status: 400,
    body: { message: 'Invalid request payload', details: 'The stack needs a name' },
    expected: { serverMessage: 'The stack needs a name' },
  },
  {
    name: 'Canvas, whose nested errors name the last part of their field',
    status: 400,
    body: {
      errors: {
        user: { name: [{ attribute: 'name', message: 'Too long' }] },
        course: { name: [{ attribute: 'name', message: 'Too long' }] },
      },
    },
    expected: { fields: ['user.name: Too long', 'course.name: Too long'] },
  },
  {
    name: 'OpenCart, whose warning is about the form',
    status: 200,
    body: { error: { warning: 'Check the form!', city: 'Give a city!' } },
    expected: { fields: ['city: Give a city!'], formErrors: ['Check the form!'] },
  },
  {
    name: 'Bucket4j, with the wait in a header of its own',
    status: 429,
    headers: { 'X-Rate-Limit-Retry-After-Seconds': '12' },
    body: '',
    expected: { retryAfterMs: 12_000 },
  },
  {
    name: 'Rodauth',
    status: 401,
    body: { error: 'Could not sign in', 'field-error': ['login', 'no such login'] },
    expected: { serverMessage: 'Could not sign in', fields: ['login: no such login'] },
  },
  {
    name: 'Zammad, with a second sentence for people',
    status: 422,
    body: { error: 'Lookup failed for group', error_human: 'Choose a group.' },
    expected: { serverMessage: 'Choose a group.' },
  },
];
