import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../scripts/entry-points.mjs';
import { findBrowser } from '../../scripts/find-browser.mjs';

export default defineConfig({
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: 'automatic' } },
  server: { fs: { allow: ['../..'] } },
  optimizeDeps: { entries: ['*.test.tsx'], include: ['react/jsx-dev-runtime'] },
  test: {
    testTimeout: 30_000,
    setupFiles: ['../support/setup-browser.ts'],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      viewport: { width: 1024, height: 768 },
      provider: playwright({
        launchOptions: await findBrowser(),
        contextOptions: { permissions: ['clipboard-read', 'clipboard-write'] },
      }),
      instances: [{ browser: 'chromium' }],
    },
  },
});
