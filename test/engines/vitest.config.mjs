import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    globalSetup: 'support/build-app.mjs',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
