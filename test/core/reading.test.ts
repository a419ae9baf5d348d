import { parseError, readError } from 'react-error-envelope/core';
import { describe, expect, test } from 'vitest';

const read = (body: unknown, status = 400) => parseError(JSON.stringify(body), { status });

const fieldsOf = (body: unknown, status?: number) =>
  read(body, status).fields.map(({ path, message }) => `${path}: ${message}`);

describe.each([400, 401, 402, 403, 404, 412, 423, 429, 500])('under a %i', (status) => {
  test.each([
    { message: 'No luck.', errors: [{ field: 'city', message: 'Is closed.' }] },
    { message: 'No luck.', errors: { city: ['Is closed.'] } },
    { errors: [{ source: { pointer: '/data/attributes/city' }, detail: 'Is closed.' }] },
    { error: { code: 'shut', details: [{ field: 'city', message: 'Is closed.' }] } },
    { detail: [{ loc: ['body', 'city'], msg: 'Is closed.' }] },
    { issues: [{ path: ['city'], message: 'Is closed.' }] },
    { title: 'No luck.', 'invalid-params': [{ name: 'city', reason: 'Is closed.' }] },
    [{ field: 'city', message: 'Is closed.' }],
  ])('%j reaches its field', (body) => {
    expect(fieldsOf(body, status)).toEqual(['city: Is closed.']);
  });
});

test.each<[number, unknown]>([
  [401, { city: ['Is closed.'] }],
  [401, { message: 'Is closed.', field: 'city' }],
  [402, { error: { type: 'card_error', message: 'Is closed.', param: 'city' } }],
  [403, { error: { code: 'forbidden', details: { city: ['Is closed.'] } } }],
  [403, { error: { city: ['Is closed.'] } }],
  [404, { errors: { city: 'Is closed.' } }],
  [429, { message: 'No luck.', errors: { city: 'Is closed.' } }],
  [400, { path: 'city', message: 'Is closed.' }],
  [422, { path: ['city'], message: 'Is closed.' }],
  [422, { error: { path: 'city', message: 'Is closed.' } }],
  [400, { success: false, city: ['Is closed.'] }],
  [400, { errors: [{ field: 'city', why: 'Is closed.' }] }],
  [400, { errors: [{ field: 'city', perché: 'Is closed.', value: 'Old Town.' }] }],
  [400, { fehler: [{ feld: 'city', meldung: 'Is closed.' }] }],
  [422, { mensaje: 'Revise', errores: { city: ['Is closed.'] } }],
  [422, { virheitä: [{ field: 'city', message: 'Is closed.' }] }],
  [400, { errors: ['city: Is closed.'] }],
  [400, { errors: [{ Key: 'city', Value: ['Is closed.'] }] }],
  [400, { errors: [{ property: 'city', constraints: ['Is closed.'] }] }],
  [400, { code: 'invalid', detail: 'Is closed.', attr: 'city' }],
  [400, { msg: '参数错误', data: { city: 'Is closed.' } }],
])('a %i with %j reaches its field', (status, body) => {
  expect(fieldsOf(body, status)).toEqual(['city: Is closed.']);
});

test.each<[string, number, unknown]>([
  ["a URL's path", 400, { path: '/stays', message: 'No luck.' }],
  ["a request's path", 400, { timestamp: '2026-01-02 10:00', path: 'stays', message: 'No luck.' }],
  ["a listed URL's path", 403, { errors: [{ path: '/stays', message: 'No luck.' }] }],
  ["a result's path", 401, { data: null, errors: [{ path: ['me'], message: 'No luck.' }] }],
  ["an error's name", 403, { errors: [{ name: 'Forbidden', message: 'No luck.' }] }],
  ["an error's key", 400, { errors: [{ key: 'errors.stay.full', message: 'No luck.' }] }],
  ['a header', 401, { errors: [{ location: 'Authorization', message: 'No luck.' }] }],
  ['an id in the URL', 404, { error: { param: 'id', message: 'No luck.' } }],
  ['a list of rights', 403, { message: 'No luck.', details: { permissions: ['Manage stays'] } }],
  ['a part of the server', 503, { message: 'No luck.', errors: { database: 'is down' } }],
  ["a sentence's values", 400, { message: 'No luck.', params: ['stay'] }],
  ['a language', 400, { message: { en: 'No luck.', de: 'Kein Glück.' } }],
  ['an echo in input', 422, { message: 'No luck.', details: { input: { name: 'Ada Lovelace' } } }],
  ['an echo in fields', 400, { error: 'No luck.', fields: { name: 'Ada L', mail: 'a@b.example' } }],
  ['a record', 400, { message: 'No luck.', details: { item: 'Blue shirt', left: 2 } }],
  [
    "a record's path",
    409,
    { message: 'No luck.', clashes: [{ path: 'lunch', title: 'Team lunch' }] },
  ],
  ['a note', 400, { message: 'No luck.', details: { reason: 'The till is shut.' } }],
  ['a time', 400, { fehler: 'No luck.', timestamp: '2026-01-02 10:00' }],
])('%s is no field', (_, status, body) => {
  expect(read(body, status)).toMatchObject({ fields: [], serverMessage: 'No luck.' });
});

test.each([
  { message: 'Validation failed', data: { name: 'Ada Lovelace', age: 3 } },
  { errors: ['you must be 18 or older', 'Guests must sign', 'error: no luck'] },
  { message: 'body must not be empty' },
  { errors: { 0: 'Pick a day.', 2: 'Pick a room.' } },
])('%j names no field', (body) => {
  expect(fieldsOf(body)).toEqual([]);
});

test.each([
  { fieldErrors: { city: 'Is closed.' }, fields: { city: 'Old Town', name: 'Ada' } },
  { errors: { city: 'Is closed.' }, data: { city: 'Old Town' } },
  { errors: { city: 'Is closed.' }, values: { city: 'Old Town' }, name: 'The Old Town Inn' },
])('the input beside the messages of %j is no error', (body) => {
  expect(fieldsOf(body)).toEqual(['city: Is closed.']);
  expect(read(body).serverMessage).toBeUndefined();
});

describe('a sentence that names its field', () => {
  const go = (key: string, tag: string) =>
    `Key: '${key}' Error:Field validation for '${key.split('.').at(-1)}' failed on the '${tag}' tag`;

  test.each<[unknown, string[]]>([
    [['city should not be empty'], ['city']],
    [
      ['rooms.0.beds must be positive', 'password is not strong enough'],
      ['rooms.0.beds', 'password'],
    ],
    [
      ['each value in tags must be a string', 'stay.property vip should not exist'],
      ['tags', 'stay.vip'],
    ],
    [
      "body/rooms/0 must have required property 'beds', querystring/page must be >= 1",
      ['rooms.0.beds', 'page'],
    ],
    ['body.rooms[0].beds should be integer', ['rooms.0.beds']],
    [
      `${go('Stay.Rooms[0].Beds', 'gte')}\n${go('Stay.City', 'required')}`,
      ['Rooms.0.Beds', 'City'],
    ],
    [`Bad input: ${go('City', 'min')}`, ['City']],
  ])('%j needs no format', (message, paths) => {
    expect(read({ message, statusCode: 400 }).fields.map(({ path }) => path)).toEqual(paths);
  });

  test.each<[unknown, string]>([
    [{ error: go('Stay.City', 'min') }, 'min'],
    [{ errors: { City: [go('Stay.City', 'min')] } }, 'min'],
    [[{ property: 'city', constraints: { isPostalCode: 'Is odd.' } }], 'isPostalCode'],
    [
      [{ path: ['city'], kind: 'validation', type: 'min_length', message: 'Is odd.' }],
      'min_length',
    ],
    [{ errors: { city: { _empty: 'Is odd.' } } }, '_empty'],
  ])('%j gives the name of its check', (body, code) => {
    expect(read(body).fields).toMatchObject([{ code }]);
  });
});

test.each([
  ['pointer', '#/path', 'path'],
  ['pointer', '#/header/title', 'header.title'],
  ['pointer', '#/body/text', 'body.text'],
  ['pointer', '#/data', 'data'],
  ['pointer', '#/first%20name', 'first name'],
  ['pointer', '#/100%', '100%'],
  ['pointer', '#', ''],
  ['pointer', '/data', ''],
  ['instancePath', '/query/text', 'query.text'],
  ['instancePath', '/a%20b', 'a%20b'],
  ['path', '/body/city', 'city'],
  ['path', '/path', 'path'],
])('the %s %j is the field %j', (key, pointer, path) => {
  const error = read({ title: 'Check it.', errors: [{ [key]: pointer, detail: 'Is odd.' }] }, 422);
  expect(error.fields.map((field) => field.path)).toEqual(path ? [path] : []);
  expect(error.formErrors).toEqual(path ? [] : ['Is odd.']);
});

test.each<[number, unknown]>([
  [400, { fehler: 'Der Gutschein ist abgelaufen.' }],
  [422, { Meldung: 'Der Gutschein ist abgelaufen.' }],
  [400, { ошибка: 'Der Gutschein ist abgelaufen.' }],
  [400, { descrição: 'Der Gutschein ist abgelaufen.' }],
  [400, { ok: false, hinweis: 'Der Gutschein ist abgelaufen.' }],
  [400, { code: 'EXPIRED', hinweis: 'Der Gutschein ist abgelaufen.' }],
  [400, { status: 'fail', data: 'Der Gutschein ist abgelaufen.' }],
  [403, { hinweis: 'Der Gutschein ist abgelaufen.' }],
  [403, { antwort: { message: 'Der Gutschein ist abgelaufen.' } }],
  [400, { errors: [{ code: 'expired', why: 'Der Gutschein ist abgelaufen.' }] }],
  [400, { errors: [{ code: 'expired', warum: 'Der Gutschein ist abgelaufen.' }] }],
  [410, { errors: [{ warum: 'Der Gutschein ist abgelaufen.' }] }],
  [400, { code: 'EXPIRED', details: { reason: 'Der Gutschein ist abgelaufen.' } }],
  [200, { retCode: 7, retMsg: 'Der Gutschein ist abgelaufen.' }],
])('a %i with %j keeps its sentence', (status, body) => {
  expect(read(body, status)).toMatchObject({
    serverMessage: 'Der Gutschein ist abgelaufen.',
    fields: [],
  });
});

test.each([
  { code: 'gone', name: 'Summer in Oslo' },
  { status: 404, input: 'I typed this myself.' },
  { status: 404, exception: 'The pool has no connection left.' },
])('%j has no sentence', (body) => {
  expect(read(body, 404).serverMessage).toBeUndefined();
});

test.each<[unknown, object]>([
  [{ request_id: 48151623 }, { requestId: '48151623' }],
  [{ code: 'CARD EXPIRED' }, { code: 'CARD EXPIRED', serverMessage: undefined }],
  [{ code: 'no seats', message: 'It is full.' }, { code: 'no seats' }],
  [{ code: 'Not Found', message: 'It is gone.' }, { code: 'http_404' }],
  [
    { errno: 1204, errmsg: 'It is gone.' },
    { code: '1204', serverMessage: 'It is gone.' },
  ],
  [{ id: 'ab-12-cd', message: 'It is gone.' }, { code: 'http_404' }],
])('%j is read as %j', (body, expected) => {
  expect(read(body, 404)).toMatchObject(expected);
});

test.each(['while(1);', 'for (;;);', '{}&&', ")]}'\n"])(
  '%j before the JSON is skipped',
  async (guard) => {
    const error = await readError(new Response(`${guard}{"code":"gone"}`, { status: 404 }));
    expect(error).toMatchObject({ code: 'gone', bodyProblem: undefined });
  },
);

test.each([
  { errors: { city: ['is closed'], full_messages: ['City is closed'] } },
  { errors: { city: ['is closed'] }, full_messages: ['Home town is closed'] },
  { city: ['is closed'], fullMessages: ['City is closed'] },
  { errors: ['City is closed'], field_errors: { city: ['is closed'] } },
])('%j gives each message once', (body) => {
  expect(fieldsOf(body, 422)).toEqual(['city: is closed']);
  expect(read(body, 422).formErrors).toEqual([]);
});

test.each<[Record<string, unknown>, string]>([
  [{ message: '\u001b[31mIt is full.\u001b[0m' }, 'It is full.'],
  [{ message: 'It&#39;s &quot;full&quot; &amp; sh&#xFC;t' }, 'It\'s "full" & shüt'],
  [{ message: 'Zu sp&auml;t, &amp;lt; &nope; &#99999999;' }, 'Zu spät, &lt; &nope; &#99999999;'],
  [{ message: '<p>It is full.</p><p>Come back.</p>' }, 'It is full. Come back.'],
  [{ message: 'Only {0} of {1} are left.', args: [2, 'nine'] }, 'Only 2 of nine are left.'],
  [{ message: 'Only {0} are left.', messageValues: [2] }, 'Only 2 are left.'],
  [{ message: 'Only {0} are left.', params: { 0: 2 } }, 'Only 2 are left.'],
  [{ message: 'Only %1 are left, 20% off.', parameters: ['2'] }, 'Only 2 are left, 20% off.'],
  [{ message: 'Only {count} are left.', count: 2 }, 'Only 2 are left.'],
  [{ message: 'Only {{ n }} are left.', parameters: { '{{ n }}': 2 } }, 'Only 2 are left.'],
  [{ message: 'Only {1} or {toString} are left.', args: [2] }, 'Only {1} or {toString} are left.'],
  [{ message: 'Not {token}.', token: 'abc' }, 'Not {token}.'],
])('%j reads %j, as a sentence and at a field', (error, text) => {
  expect(read(error).serverMessage).toBe(text);
  expect(fieldsOf({ errors: [{ field: 'seats', ...error }] })).toEqual([`seats: ${text}`]);
});
