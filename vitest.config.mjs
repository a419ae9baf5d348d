import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/entry-points.mjs';
import { inBrowser } from './test/support/in-browser.mjs';

// These have their own runners, or their own packages.
const exclude = [
  '**/node_modules/**',
  'test/{bench,browser,clients,consumers,engines,modals,recipes,screen-reader}/**',
];

export default defineConfig({
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    testTimeout: 30_000,
    projects: [
      { extends: true, test: { name: 'node', include: ['test/**/*.test.ts'], exclude } },
      {
        extends: true,
        test: {
          name: 'unit',
          environment: 'jsdom',
          include: ['test/**/*.test.tsx'],
          exclude,
          setupFiles: ['test/support/setup-dom.ts'],
        },
      },
      {
        extends: true,
        optimizeDeps: {
          entries: ['test/browser/**/*.tsx'],
          include: ['react/jsx-dev-runtime', 'react-dom/client'],
        },
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.tsx'],
          setupFiles: ['test/support/setup-browser.ts'],
          // Focus and the clipboard belong to one page at a time.
          fileParallelism: false,
          browser: inBrowser(),
          sequence: { groupOrder: 1 },
        },
      },
      ...['light', 'dark'].map((theme, index) => ({
        extends: true,
        plugins: [storybookTest()],
        define: { 'import.meta.env.STORY_THEME': JSON.stringify(theme) },
        test: {
          name: `stories-${theme}`,
          // axe would take a toast that is fading in for one with too little contrast.
          browser: inBrowser({ reducedMotion: 'reduce' }),
          sequence: { groupOrder: 2 + index },
        },
      })),
    ],
  },
});
