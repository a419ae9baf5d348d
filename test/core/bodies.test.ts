import { parseError, readError } from 'react-error-envelope/core';
import { describe, expect, test } from 'vitest';

const message = 'Größe ist ungültig.';
const json = JSON.stringify({ error: { code: 'app_error', message, request_id: 'r-1' } });
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const read = (body: BodyInit | null, headers?: HeadersInit) =>
  readError(new Response(body, { status: 400, headers }));

test.each<[string, BodyInit, string?]>([
  ['a byte order mark', `\ufeff${json}`],
  ['UTF-16 LE', utf16(`\ufeff${json}`)],
  ['UTF-16 BE', utf16(`\ufeff${json}`).swap16()],
  ['UTF-16 without a mark', utf16(json)],
  ['Latin-1', Buffer.from(json, 'latin1'), 'application/json; charset=ISO-8859-1'],
  [
    'Latin-1 that claims to be UTF-8',
    Buffer.from(json, 'latin1'),
    'application/json; charset=utf-8',
  ],
  ['UTF-8 that claims to be Latin-1', json, 'application/json; charset=iso-8859-1'],
  ['an unknown charset', Buffer.from(json, 'latin1'), 'application/json; charset=none'],
  ['the type of a page', json, 'text/html'],
  ["Python's NaN and Infinity", json.replace('{', '{"input":[NaN,-Infinity,"\\"NaN"],')],
  ['JSON in a JSON string', JSON.stringify(json)],
  ['a guard against script inclusion', `)]}',\n${json}`],
  [
    'keys in upper case',
    JSON.stringify({ ERROR: { CODE: 'app_error', MESSAGE: message, 'REQUEST-ID': 'r-1' } }),
  ],
])('%s gives the result of the clean body', async (_, body, type = 'application/json') => {
  expect(await read(body, { 'content-type': type })).toMatchObject({
    code: 'app_error',
    serverMessage: message,
    requestId: 'r-1',
    bodyProblem: undefined,
  });
});

test('a declared legacy charset is honoured', async () => {
  const error = await read(new Uint8Array([0xcd, 0xe5, 0xf2]), {
    'content-type': 'text/plain; charset=windows-1251',
  });
  expect(error.serverMessage).toBe('Нет');
});

test.each<[string, BodyInit | null, string | undefined]>([
  ['nothing', null, undefined],
  ['null', 'null', undefined],
  ['a status phrase', 'Bad Request', undefined],
  ['half of the JSON', json.slice(0, 30), 'cut_off'],
  ['a Python dictionary', "{'error': 'No'}", 'not_json'],
  ['a page', '<html><h1>Bad things</h1></html>\n', 'not_json'],
  ['a warning before the JSON', `<br /><b>Warning</b>: oops${json}`, 'not_json'],
  ['a line of text before the JSON', `Notice: oops\n${json}`, 'not_json'],
  ['binary data', new Uint8Array([0x1f, 0x8b, 8, 0, 0x1b, 3]), 'not_json'],
])('%s leaves the status and the headers', async (_, body, bodyProblem) => {
  const error = await read(body, { 'x-request-id': 'h-1' });
  expect(error).toMatchObject({
    code: 'http_400',
    requestId: 'h-1',
    details: undefined,
    bodyProblem,
  });
  expect(error.serverMessage).toBeUndefined();
});

test.each([
  'The file is too big.',
  '[shop] The till is shut',
  '<img src=x> {{a}} $t(b)',
  '{{a}} is missing',
  'Use <b>bold</b> less',
])('the sentence %j is kept as text and in JSON', async (sentence) => {
  expect((await read(`${sentence}\n`)).serverMessage).toBe(sentence);
  expect((await read(JSON.stringify({ message: sentence }))).serverMessage).toBe(sentence);
});

describe('headers', () => {
  const withHeaders = (headers: Record<string, string>) => parseError('', { status: 429, headers });

  test.each([
    [{ 'Retry-After': '120' }, 120_000],
    [{ 'retry-after': '0.5' }, 500],
    [{ 'RETRY-AFTER': '0' }, 0],
    [{ 'retry-after': '7, 7' }, 7000],
    [
      { 'retry-after': 'Sun, 01 Mar 2020 10:00:03 GMT', date: 'Sun, 01 Mar 2020 10:00:00 GMT' },
      3000,
    ],
    [{ 'retry-after': 'Sun, 01 Mar 2020 10:00:03 GMT' }, 0],
    [{ 'retry-after': '-1' }, undefined],
    [{ 'retry-after': 'about 1:1' }, undefined],
  ])('%j is a wait of %s ms', (headers, wait) => {
    expect(withHeaders(headers).retryAfterMs).toBe(wait);
  });

  test.each([
    { 'X-Request-ID': 'a, a' },
    { 'X-Correlation-Id': 'b', 'X-Request-Id': 'a' },
    { 'x-amzn-RequestId': 'a' },
    { 'X-Trace-Id': 'a' },
  ])('%j gives the id', (headers) => {
    expect(withHeaders(headers as Record<string, string>).requestId).toBe('a');
  });

  test('give the wait, whatever the body says', () => {
    const waitOf = (headers: Record<string, string>) =>
      parseError({ retry_after_ms: 400 }, { status: 429, headers }).retryAfterMs;
    expect(waitOf({ 'Retry-After': '2' })).toBe(2000);
    expect(waitOf({})).toBe(400);
  });

  test('may be a list of pairs, and give the language', () => {
    expect(
      parseError('Nein danke', { headers: [['Content-Language', 'de, en']] }).serverLanguage,
    ).toBe('de');
  });
});

test('a stray byte costs one character of UTF-8, and no more', async () => {
  const error = await read(Buffer.concat([Buffer.from(message), Buffer.from([0xe9])]));
  expect(error.serverMessage).toBe(`${message}\ufffd`);
});
