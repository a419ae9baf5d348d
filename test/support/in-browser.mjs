import { playwright } from '@vitest/browser-playwright';
import { findBrowser } from '../../scripts/find-browser.mjs';

const launchOptions = await findBrowser();

/** Vitest's `browser` option. */
export const inBrowser = (contextOptions) => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  api: { host: '127.0.0.1' },
  viewport: { width: 1024, height: 768 },
  provider: playwright({
    launchOptions,
    contextOptions: { permissions: ['clipboard-read', 'clipboard-write'], ...contextOptions },
  }),
  instances: [{ browser: 'chromium' }],
});
