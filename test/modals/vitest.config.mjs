import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../scripts/entry-points.mjs';
import { inBrowser } from '../support/in-browser.mjs';

export default defineConfig({
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: 'automatic' } },
  server: { fs: { allow: ['../..'] } },
  optimizeDeps: { entries: ['*.test.tsx'], include: ['react/jsx-dev-runtime'] },
  test: {
    testTimeout: 30_000,
    setupFiles: ['../support/setup-browser.ts'],
    browser: inBrowser(),
  },
});
