import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { editorWith } from './compiler';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const examples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code], index) => [
    `${page.replace('/', '-')}-${index + 1}.tsx`,
    code,
  ]),
);

// An example may use these without importing them, and is checked against them all the same.
const KIT = ['', '/query', '/formats', '/testing'].map((entry) => `react-error-envelope${entry}`);
const globals = await Promise.all(
  [...KIT, '@tanstack/react-query', 'react'].map(async (from) =>
    Object.keys(await import(from))
      .filter((name) => name !== 'default' && /^\w+$/.test(name))
      .map((name) => `const ${name}: typeof import('${from}').${name};`),
  ),
);

const editor = editorWith({
  ...Object.fromEntries(examples),
  'globals.d.ts': `declare module '*.css'; ${globals
    .flat()
    .map((line) => `declare ${line}`)
    .join('\n')}`,
  'misspelt.tsx': '<ErrorAlert error={appsOwn} onRetyr={() => {}} />',
});

// What belongs to the reader's app: its own names, and packages that this project does not install.
const APPS_OWN =
  /^(Cannot find name|No value exists in scope|Cannot find module '(?!react-error-envelope))/;
const faultsIn = (name) => editor.errorsIn(name).filter((message) => !APPS_OWN.test(message));

it.each(examples.map(([name]) => name))('%s compiles', (name) => {
  expect(faultsIn(name)).toEqual([]);
});

it('would notice a misspelt prop', () => {
  expect(faultsIn('misspelt.tsx')).toEqual([expect.stringContaining('onRetyr')]);
});
