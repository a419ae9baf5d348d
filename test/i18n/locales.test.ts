import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lazyLocaleFor } from '../../src/i18n/lazy-locales';

const LANGUAGES = readdirSync('locales').map((file) => file.replace('.json', ''));
/** The scripts that stand for several of Unicode's. */
const MIXED_SCRIPTS = {
  Hans: ['Han'],
  Hant: ['Han'],
  Jpan: ['Han', 'Hiragana', 'Katakana'],
  Kore: ['Hangul'],
};
const PLURAL = /_(zero|one|two|few|many|other)$/;

const flatten = (node, prefix = '') =>
  Object.entries(node).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
const textsOf = (language) =>
  Object.fromEntries(flatten(JSON.parse(readFileSync(`locales/${language}.json`, 'utf8'))));
const placeholders = (text) => (text.match(/{{.*?}}/g) ?? []).sort();
const wordsOf = (text) => text.replace(/{{.*?}}/g, '').match(/[\p{L}’]+/gu) ?? [];

const english = textsOf('en');
const inEnglish = (key) => english[key.replace(PLURAL, '_other')];

function letterOf(language) {
  const { script } = new Intl.Locale(language).maximize();
  const classes = (MIXED_SCRIPTS[script] ?? [script]).map((name) => `\\p{sc=${name}}`);
  return new RegExp(`[${classes.join('')}]`, 'u');
}

it('can load each language but the built-in one', () => {
  expect(LANGUAGES.filter((tag) => lazyLocaleFor(tag) !== tag)).toEqual(['en']);
});

describe.each(LANGUAGES)('%s', (language) => {
  const texts = textsOf(language);
  const rules = new Intl.PluralRules(language);

  it('has the keys of English, in every plural form of its own', () => {
    const forms = rules.resolvedOptions().pluralCategories;
    const expected = Object.keys(english).flatMap((key) =>
      PLURAL.test(key) ? forms.map((form) => key.replace(PLURAL, `_${form}`)) : key,
    );
    expect(Object.keys(texts).sort()).toEqual([...new Set(expected)].sort());
  });

  it('has the placeholders of English', () => {
    const counts = [1.5, ...Array.from({ length: 200 }, (_, count) => count)];
    // A form that stands for a single number may say it as a word.
    const isOneNumber = (key) =>
      counts.filter((count) => key.endsWith(`_${rules.select(count)}`)).length === 1;

    for (const [key, text] of Object.entries(texts)) {
      expect(text.trim(), key).not.toBe('');
      if (isOneNumber(key) && !placeholders(text).length) continue;
      expect(placeholders(text), key).toEqual(placeholders(inEnglish(key)));
    }
  });
});

it.each(LANGUAGES.filter((tag) => tag !== 'en'))('%s leaves no sentence in English', (language) => {
  const letter = letterOf(language);
  const untranslated = Object.entries(textsOf(language)).filter(([key, text]) => {
    if (!letter.test(text.replace(/{{.*?}}/g, ''))) return true;
    // A single word, such as "Details", can be the same in two languages.
    const words = wordsOf(text);
    const shared = words.filter((word) => wordsOf(inEnglish(key)).includes(word));
    return words.length > 1 && shared.length === words.length;
  });
  expect(untranslated).toEqual([]);
});
