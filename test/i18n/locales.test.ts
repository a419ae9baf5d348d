import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lazyLocaleFor } from '../../src/i18n/lazy-locales';

const LANGUAGES = 'ar de en es fr he it ja ko nl pl pt ru tr zh-Hans zh-Hant'.split(' ');
const SCRIPTS = {
  ar: /\p{sc=Arabic}/u,
  he: /\p{sc=Hebrew}/u,
  ja: /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u,
  ko: /\p{sc=Hangul}/u,
  ru: /\p{sc=Cyrillic}/u,
  'zh-Hans': /\p{sc=Han}/u,
  'zh-Hant': /\p{sc=Han}/u,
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

it('ships sixteen languages, and can load each but the built-in one', () => {
  expect(readdirSync('locales').sort()).toEqual(LANGUAGES.map((tag) => `${tag}.json`));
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
    const counts = Array.from({ length: 200 }, (_, count) => count);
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
  const untranslated = Object.entries(textsOf(language)).filter(([key, text]) => {
    if (SCRIPTS[language]) return !SCRIPTS[language].test(text);
    // A single word, such as "Details", can be the same in two languages.
    const words = wordsOf(text);
    const shared = words.filter((word) => wordsOf(inEnglish(key)).includes(word));
    return words.length > 1 && shared.length === words.length;
  });
  expect(untranslated).toEqual([]);
});
