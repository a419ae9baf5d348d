import fc from 'fast-check';
import { createInstance } from 'i18next';
import { describe, expect, it } from 'vitest';
import { createCatalog } from '../../src/i18n/catalog';

const LANGUAGES = ['en', 'de', 'fr', 'ru', 'pl', 'ar', 'he', 'ja', 'fa', 'lv', 'sl', 'pt-PT'];
const FORMS = ['', '_zero', '_one', '_two', '_few', '_many', '_other'];

const amount = fc.oneof(fc.integer({ min: -5, max: 2_000_000 }), fc.constantFrom(0, 1, 2, 1.5));
const words = fc.stringMatching(/^[a-zäß<>&'/:,. -]{0,12}$/);
const details = fc.record({
  amount,
  time: fc.integer({ min: 0, max: 2_000_000_000_000 }),
  name: fc.oneof(words, fc.constantFrom('{{count}}', '$t(errors:OTHER)', '$& $1')),
  names: fc.array(words, { minLength: 1, maxLength: 4 }),
  plan: fc.record({ isPaid: fc.boolean() }),
});

const SLOTS = [
  '{{count}}',
  '{{count, number}}',
  '{{details.name}}',
  '{{ details.name }}',
  '{{- details.amount}}',
  '{{details.names}}',
  '{{details.names.0}}',
  '{{details.plan.isPaid}}',
  '{{details.amount, number(minimumFractionDigits: 2)}}',
  '{{details.amount, NUMBER(useGrouping: false; maximumFractionDigits: 0)}}',
  "{{details.amount, number(style: 'unit'; unit: megabyte)}}",
  '{{details.amount, currency(EUR)}}',
  '{{details.amount, currency(currency: JPY; currencyDisplay: code)}}',
  '{{details.amount, currency}}',
  '{{details.amount, relativetime}}',
  '{{details.amount, relativetime(quarter)}}',
  '{{details.amount, relativetime(range: hour; style: narrow;)}}',
  '{{details.time, datetime}}',
  '{{details.time, datetime(dateStyle: long; timeZone: UTC)}}',
  '{{details.name, datetime}}',
  '{{details.names, list}}',
  '{{details.names, list(type: disjunction)}}',
  '{{details.amount, unknown, number}}',
];
const template = fc
  .array(fc.oneof(words, fc.constantFrom(...SLOTS)), { minLength: 1, maxLength: 5 })
  .map((pieces) => `«${pieces.join('')}»`);

const kitsText = (language, messages, values) =>
  createCatalog({ language, messages: { [language]: messages } }).appText(
    'messages',
    ['LIMIT'],
    values,
  )?.text;

function i18nextsText(lng, errors, values) {
  const i18n = createInstance();
  const interpolation = { escapeValue: false };
  void i18n.init({ lng, fallbackLng: false, resources: { [lng]: { errors } }, interpolation });
  const options = { ns: 'errors', count: values.count, replace: { ...values } };
  return i18n.exists('LIMIT', options) ? i18n.t('LIMIT', options) : undefined;
}

it('fills in a text as i18next does, in any plural form and format', () => {
  const messages = fc.dictionary(
    fc.constantFrom(...FORMS.map((form) => `LIMIT${form}`)),
    template,
    {
      minKeys: 3,
    },
  );
  const values = fc.record({ count: amount, details });
  fc.assert(
    fc.property(fc.constantFrom(...LANGUAGES), messages, values, (...input) => {
      expect(kitsText(...input)).toBe(i18nextsText(...input));
    }),
    { seed: 20261224, numRuns: 600 },
  );
});

describe('a nested text', () => {
  const others = {
    HELP: 'Ask {{details.owner}}.',
    SEATS_one: '{{count}} seat',
    SEATS_other: '{{count}} seats',
  };
  const values = { details: { owner: 'an owner', seats: 3 } };

  it.each(['Full. $t(errors:HELP)', 'You have $t(errors:SEATS, {"count": {{details.seats}} }).'])(
    'reads as in i18next: %s',
    (LIMIT) => {
      const text = kitsText('en', { ...others, LIMIT }, values);
      expect(text).toMatch(/an owner|3 seats/);
      expect(text).toBe(i18nextsText('en', { ...others, LIMIT }, values));
    },
  );

  it.each(['$t(errors:LIMIT)', '$t(errors:ABSENT)', '$t(HELP, {broken)'])(
    'gives way to the next text if it cannot be had: %s',
    (LIMIT) => expect(kitsText('en', { ...others, LIMIT }, values)).toBeUndefined(),
  );
});

it.each(['{{details.constructor}}', '{{details.absent, number}}', '{{- details.plan}}'])(
  'passes over a text with a value that cannot be printed: %s',
  (LIMIT) => expect(kitsText('en', { LIMIT }, { details: { plan: {} } })).toBeUndefined(),
);
