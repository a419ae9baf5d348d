// Writes the module that loads each file of locales/. Building, testing and Storybook all run this.
import { readdirSync, writeFileSync } from 'node:fs';

const fromRoot = (path) => new URL(`../${path}`, import.meta.url);
const asKey = (tag) => (tag.includes('-') ? `'${tag}'` : tag);

const imports = readdirSync(fromRoot('locales'))
  .filter((file) => file.endsWith('.json') && file !== 'en.json')
  .map((file) => file.replace('.json', ''))
  .sort()
  .map((tag) => `  ${asKey(tag)}: () => import('../../locales/${tag}.json'),`);

writeFileSync(
  fromRoot('src/i18n/locale-imports.ts'),
  `// Written by scripts/list-locales.mjs from the files in locales/.
import type { Locale } from './types';

/** Spelled out, so that every bundler makes one chunk for each language. */
export const LOCALE_IMPORTS: Record<string, () => Promise<{ default: Locale }>> = {
${imports.join('\n')}
};
`,
);
