import { describe, expect, it } from 'vitest';
import de from '../../locales/de.json';
import en from '../../locales/en.json';
import { ApiError, parseError } from '../../src/core';
import { createCatalog } from '../../src/i18n/catalog';
import { wordField } from '../../src/i18n/word-field';
import { wordFieldName } from '../../src/i18n/word-field-name';

const OWN = 'Leave room for the engraving.';
const GERMAN = { language: 'de' };

/** Words a message of an error that has been stored and opened again. */
function word(given, settings = {}) {
  const issue = { path: 'motto', message: '', ...given };
  const sent = new ApiError('', { status: 422, fields: [issue], details: { plan: 'Pro' } });
  const error = parseError(JSON.parse(JSON.stringify(sent)));
  const opened = error.fields[0] ?? { path: '', message: error.formErrors[0] };
  const catalog = createCatalog({ language: 'en', locales: { de }, ...settings });
  return {
    ...wordField(catalog, error, opened),
    name: wordFieldName(catalog, error, opened)?.text,
  };
}

describe('which text wins', () => {
  const stock = { message: 'This field may not be blank.' };

  it('keeps a stock sentence for a reader of English, and translates it for any other', () => {
    expect(word(stock)).toMatchObject({ text: stock.message, lang: 'en' });
    expect(word(stock, GERMAN)).toMatchObject({ text: de.fields.required, lang: 'de' });
  });

  it('translates a stock sentence that a German server left in English', () => {
    expect(word(stock, { ...GERMAN, serverLanguage: 'de' }).text).toBe(de.fields.required);
  });

  it.each([
    [{ message: 'should be at least 6 character(s)' }, 'Use at least 6 characters.'],
    [{ message: 'Invalid value', code: 'isEmail' }, en.fields.email],
    [{ message: 'too_short', code: 'too_short' }, en.fields.tooShort],
    [{ message: 'odd_rule', code: 'odd_rule' }, en.fields.invalid],
    [{ message: '' }, en.fields.invalid],
    [{ message: "'NoneType' object has no attribute 'strip'" }, en.fields.invalid],
    [{ message: `Value error, ${OWN}` }, OWN],
  ])('replaces machine talk: %j', (issue, text) => {
    expect(word(issue).text).toBe(text);
  });

  it('words a message that only repeats the error’s reason', () => {
    const message = 'These credentials do not match our records.';
    const error = parseError({ message, errors: { email: [message] } }, { status: 422 });
    const catalog = createCatalog({ ...GERMAN, locales: { de } });
    expect(wordField(catalog, error, error.fields[0]!).text).toBe(
      de.reasons.wrong_credentials.description,
    );
  });

  it('never replaces an own sentence', () => {
    const issue = { message: OWN, code: 'too_long' };
    const fieldMessages = { en: { maxLength: 'Ours.' } };
    expect(word(issue, { fieldMessages }).text).toBe(OWN);
    expect(word({ message: OWN }, GERMAN)).toMatchObject({ text: OWN, lang: 'en' });
    expect(word(issue, GERMAN).parts).toEqual([
      { text: de.fields.tooLong, lang: 'de' },
      { text: OWN, lang: 'en' },
    ]);
  });

  it('takes the app’s text for the code, then for the rule', () => {
    const issue = { message: 'is too short (minimum is 4 characters)', code: 'short' };
    const forRule = { minLength: '{{params.min}} or more on {{details.plan}}.' };
    const wordWith = (texts, given = issue) => word(given, { fieldMessages: { en: texts } }).text;
    expect(wordWith(forRule)).toBe('4 or more on Pro.');
    expect(wordWith({ ...forRule, short: 'By code.' })).toBe('By code.');
    expect(wordWith({ short: 'By code.' }, { ...issue, message: OWN })).toBe('By code.');
    expect(wordWith({ minLength_one: 'One.', minLength_other: '{{count}} of them.' })).toBe(
      '4 of them.',
    );
    expect(wordWith({ minLength: 'At most {{params.max}}.' })).toBe(issue.message);
  });

  it('prefers a plain text in the reader’s language to an exact one in English', () => {
    const issue = { rule: 'minLength', params: { min: 8 } };
    const swedish = (fields) => ({ language: 'sv', locales: { sv: { fields } } });
    expect(word(issue, swedish({ tooShort: 'För kort.' })).text).toBe('För kort.');
    expect(word({ rule: 'integer' }, swedish({ number: 'Ange ett tal.' })).lang).toBe('sv');
    expect(word({ rule: 'min', params: { min: 0.5 } }, swedish({})).text).toBe(
      'Enter 0.5 or more.',
    );
  });
});

describe('a message about the whole form', () => {
  const wordAlone = (message, settings = {}) => word({ path: '', message }, settings);

  it('is sorted like any other', () => {
    expect(wordAlone('Passwords do not match', GERMAN).text).toBe(de.fields.mismatch);
    expect(wordAlone('Unrecognized key: "x"').text).toBe(en.fields.formInvalid);
    expect(wordAlone(OWN, GERMAN)).toEqual({ text: OWN, lang: 'en', name: undefined });
  });

  it('keeps the name that it starts with', () => {
    expect(wordAlone("Body can't be blank").text).toBe("Body can't be blank");
    expect(wordAlone("Body can't be blank", GERMAN).text).toBe(`Body: ${de.fields.required}`);
    expect(wordAlone('"last_name" is required').text).toBe(`Last name: ${en.fields.required}`);
  });
});

describe('limits', () => {
  it.each([
    ['minLength', { min: 1 }, 'Use at least 1 character.'],
    ['lengthBetween', { min: 2, max: 9 }, 'Use 2 to 9 characters.'],
    ['lengthBetween', { max: 9 }, en.fields.wrongLength],
    ['min', { min: 0.0001 }, 'Enter 0.0001 or more.'],
    ['between', { min: 1900, max: 25000 }, 'Enter a number from 1900 to 25,000.'],
    [
      'between',
      { min: 0, max: 5, exclusiveMin: true },
      'Enter a number greater than 0. Enter 5 or less.',
    ],
    ['max', { max: 2147483647 }, en.fields.tooBig],
    ['minItems', { min: 3, max: 3 }, 'Include exactly 3 items.'],
    ['minItems', { min: 1, max: 3 }, 'Include at least 1 item. Include at most 3 items.'],
    ['dateAfter', { min: '2030-01-01' }, 'Enter January 1, 2030 or a later date.'],
    ['dateBefore', { max: 'now' }, 'Enter a date in the past.'],
    ['fileSize', { max: 2 ** 21 }, 'Choose a file of 2 MB or less.'],
    ['fileSize', { max: 2_500_000 }, 'Choose a file of 2.5 MB or less.'],
    ['fileSize', { max: 1_999_999 }, 'Choose a file of 1.9 MB or less.'],
    ['fileType', { types: ['image/svg+xml', '.pdf'] }, 'Choose a file of type svg or pdf.'],
    ['fileType', { types: ['.pdf', 'application/vnd.ms-excel'] }, en.fields.wrongFileType],
    ['choice', { options: ['IN_STOCK', 'SOLD'] }, en.fields.choice],
    ['choice', { options: [...'abcdefg'] }, en.fields.choice],
  ])('words %s with %j', (rule, params, text) => {
    expect(word({ rule, params }).text).toBe(text);
  });

  it('writes them as the reader does', () => {
    expect(word({ rule: 'max', params: { max: 12345.5 } }, GERMAN).text).toContain('12.345,5');
    expect(word({ rule: 'choice', params: { options: ['S', 'M'] } }, GERMAN).text).toContain(
      'S oder M',
    );
    const day = { rule: 'dateAfter', params: { min: '2030-01-02' } };
    expect(word(day, { language: 'en-GB' }).text).toContain('2 January 2030');
  });

  it('ends in one full stop after a date that has its own', () => {
    const locales = { ru: { fields: { dateOnOrAfter: 'Не раньше {{date}}.' } } };
    const day = { rule: 'dateAfter', params: { min: '2031-05-14' } };
    expect(word(day, { language: 'ru', locales }).text).toMatch(/2031\sг\.$/);
  });

  it('tells a moment in the reader’s time zone', () => {
    const moment = new Date(2030, 0, 2, 9, 7).toISOString();
    const { text } = word({ rule: 'dateBefore', params: { max: moment } }, GERMAN);
    expect(text).toMatch(/2\. Januar 2030.*09:07/);
  });
});

describe('the name of a field', () => {
  it.each([
    ['billing_address.postalCode', 'Billing address, postal code'],
    ['items.0.qty', 'Items 1, qty'],
    ['Owner.TeamID', 'Owner, team ID'],
    ['FIRST_NAME', 'First name'],
    ['address_attributes.line2', 'Address, line 2'],
    ['users.u8f3a91c27.größe', 'Users, u8f3a91c27, größe'],
  ])('makes %s readable', (path, name) => {
    expect(word({ path, message: OWN }).name).toBe(name);
  });

  it('is the app’s, for the path or for any row', () => {
    const fieldNames = { de: { 'billing.zip': 'PLZ', 'items.*.qty': 'Menge in Zeile {{row}}' } };
    const nameOf = (path) => word({ path, message: OWN }, { ...GERMAN, fieldNames }).name;
    expect(nameOf('billing.zip')).toBe('PLZ');
    expect(nameOf('items.2.qty')).toBe('Menge in Zeile 3');
  });

  it('is left out only where the shown text has all of it', () => {
    const message = 'The first name field is required.';
    expect(word({ path: 'first_name', message }).name).toBeUndefined();
    expect(word({ path: 'first_name', message }, GERMAN).name).toBe('First name');
    expect(word({ path: 'guest.first_name', message }).name).toBe('Guest, first name');
    expect(word({ path: 'grav', message: OWN }).name).toBe('Grav');
    expect(word({ path: 'value' }).name).toBe('Value');
  });
});

describe('a message that was stored with no rule', () => {
  const issue = { path: 'motto', message: 'String must contain at least 6 character(s)' };
  const error = parseError({ apiError: 1, kind: 'invalid', code: 'http_422', fields: [issue] });
  const wordWith = (settings) =>
    wordField(createCatalog({ locales: { de }, ...settings }), error, error.fields[0]).text;

  it('gains none, and is worded by its rule all the same', () => {
    expect(error.toJSON().fields).toStrictEqual([issue]);
    expect(wordWith({ language: 'en' })).toBe('Use at least 6 characters.');
    expect(wordWith(GERMAN)).toMatch(/6 Zeichen/);
  });

  it('gets the app’s text for its rule', () => {
    const fieldMessages = { en: { minLength: '{{params.min}} letters, please.' } };
    expect(wordWith({ language: 'en', fieldMessages })).toBe('6 letters, please.');
  });
});
