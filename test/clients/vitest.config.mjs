import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../scripts/entry-points.mjs';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: { testTimeout: 30_000, globalSetup: 'support/generate-hey-api.mjs' },
});
