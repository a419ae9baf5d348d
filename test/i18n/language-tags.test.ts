import { describe, expect, it } from 'vitest';
import sr from '../../locales/sr.json';
import { createCatalog } from '../../src/i18n/catalog';
import { lazyLocaleFor } from '../../src/i18n/lazy-locales';
import { wordLabel } from '../../src/i18n/word-label';
import { wordWait } from '../../src/i18n/word-wait';

const CYRILLIC = /\p{sc=Cyrillic}/u;
const some = { labels: { retry: 'Some' } };

it.each([
  ['no', 'nb'],
  ['nn', 'nb'],
  ['nn-NO', 'nb'],
  ['pt', 'pt'],
  ['pt-BR', 'pt'],
  ['pt-PT', 'pt-PT'],
  ['pt-AO', 'pt-PT'],
  ['pt_mz', 'pt-PT'],
  ['fa-AF', 'fa'],
  ['in', 'id'],
  ['sr-RS', 'sr'],
  ['hi-Latn', undefined],
])('loads for %s the file %s', (language, file) => {
  expect(lazyLocaleFor(language)).toBe(file);
});

it('loads nothing over a language that the app handed over, unless in another script', () => {
  expect(lazyLocaleFor('pt-PT', { pt: some })).toBeUndefined();
  expect(lazyLocaleFor('nb', { no: some })).toBeUndefined();
  expect(lazyLocaleFor('zh-TW', { zh: some })).toBe('zh-Hant');
});

describe.each(['sr-Latn', 'sr-Latn-RS', 'sr-ME'])('%s', (language) => {
  const catalog = createCatalog({ language, locales: { [lazyLocaleFor(language)]: sr } });

  it('gets Serbian with no Cyrillic letter', () => {
    expect(catalog.kitText(['labels', 'retry'])).toMatchObject({
      text: expect.stringMatching(/^Pokušaj/),
      lang: 'sr-Latn',
    });
    const titles = Object.keys(sr.reasons).map((key) => catalog.kitText(['reasons', key, 'title']));
    expect(JSON.stringify([titles, wordWait(catalog, 5000)])).not.toMatch(CYRILLIC);
  });
});

it('leaves Serbian in Cyrillic where no script is named', () => {
  expect(wordLabel(createCatalog({ language: 'sr', locales: { sr } }), 'retry')).toMatch(CYRILLIC);
});

it('lets a reader of Bokmål read a server that says it writes Norwegian', () => {
  const { canRead } = createCatalog({ language: 'nb', locales: { nb: some } });
  expect(['no', 'nn', 'sv'].map(canRead)).toEqual([true, true, false]);
});

it.each([
  ['fa', { fa: some }, 'rtl'],
  ['ckb', { ckb: some }, 'rtl'],
  ['ur', {}, 'ltr'],
  ['ar', { ar: {} }, 'ltr'],
])('lays %s out in the direction of the texts that it gets', (language, locales, dir) => {
  expect(createCatalog({ language, locales }).dir).toBe(dir);
});

it.each([
  ['fa', '۱۲۳٬۴۵۶'],
  ['en-IN', '1,23,456'],
])('writes a toast’s count as a reader of %s does', async (language, number) => {
  const file = language.slice(0, 2);
  const { default: texts } = await import(`../../locales/${file}.json`);
  const catalog = createCatalog({ language, locales: { [file]: texts } });
  expect(wordLabel(catalog, 'repeated', { count: 123_456 })).toContain(number);
  expect(wordLabel(catalog, 'moreErrors', { count: 123_456 })).toContain(number);
});
