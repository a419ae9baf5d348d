import { fileURLToPath } from 'node:url';
import tailwindcss from '@tailwindcss/vite';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../scripts/entry-points.mjs';
import { inBrowser } from '../support/in-browser.mjs';
import { backEnd } from './support/back-end.mjs';

const shadcnApp = fileURLToPath(new URL('shadcn', import.meta.url));

export default defineConfig({
  plugins: [backEnd, tailwindcss()],
  resolve: { alias: [...sourceAliases, { find: '@', replacement: shadcnApp }] },
  oxc: { jsx: { runtime: 'automatic' } },
  server: { fs: { allow: ['../..'] } },
  optimizeDeps: { entries: ['*/*.test.tsx'], include: ['react/jsx-dev-runtime'] },
  test: {
    testTimeout: 30_000,
    expect: { poll: { timeout: 10_000 } },
    setupFiles: ['support/setup.ts'],
    // Focus belongs to one page at a time, and so does the back end.
    fileParallelism: false,
    browser: inBrowser(),
  },
});
