import js from '@eslint/js';
import jsxA11y from 'eslint-plugin-jsx-a11y-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A layer may import those before it, never those after it.
const LAYERS = ['core', 'i18n', 'provider', 'view', 'components', 'integrations'];
const ADD_ONS = ['formats', 'testing'];
const UI_PACKAGES = { regex: '^(react|i18next|@tanstack/)', message: 'This layer has no UI.' };

const restrictImports = (folder, forbidden, ...more) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`,
            message: `Imports point one way: ${LAYERS.toReversed().join(' → ')}.`,
          },
          ...more,
        ],
      },
    ],
  },
});

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', 'storybook-static', 'screenshots', '**/next-env.d.ts']),
  js.configs.recommended,
  tseslint.configs.recommended,
  reactHooks.configs.flat.recommended,
  jsxA11y.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  LAYERS.map((layer, index) =>
    restrictImports(
      layer,
      [...LAYERS.slice(index + 1), ...ADD_ONS],
      ...(layer === 'core' ? [UI_PACKAGES] : []),
    ),
  ),
  ADD_ONS.map((folder) => restrictImports(folder, LAYERS.slice(1), UI_PACKAGES)),
  {
    files: ['src/core/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'location'] },
  },
);
