import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ApiError } from '../../../src/core';
import { RULE_PARAMS } from '../../../src/core/meaning/rules/valid-check';
import { createCatalog } from '../../../src/i18n/catalog';
import { wordRule } from '../../../src/i18n/word-field-rule';
import { RULE_EXAMPLES } from '../../../stories/support/rule-examples';

const page = readFileSync('docs/rules.md', 'utf8');
const rows = page
  .slice(page.indexOf('## The rules'), page.indexOf('## Limits'))
  .split('\n')
  .filter((line) => line.startsWith('| `'))
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  );

const read = (message) => new ApiError('', { fields: [{ path: 'field', message }] }).fields[0];

it('has every rule in the manual and in the gallery', () => {
  expect(rows.map(([rule]) => rule)).toEqual(Object.keys(RULE_PARAMS));
  expect(Object.values(RULE_EXAMPLES).map((message) => read(message).rule)).toEqual(
    Object.keys(RULE_PARAMS),
  );
});

it.each(rows)('tells the truth about %s', (rule, params, message, text) => {
  const issue = read(message);
  expect(issue.rule).toBe(rule);
  expect(RULE_PARAMS[rule].filter((name) => !name.startsWith('exclusive')).join(', ')).toBe(params);
  expect(wordRule(createCatalog({ language: 'en' }), { rule, params: issue.params }).text).toBe(
    text,
  );
});
