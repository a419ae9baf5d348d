import { defineConfig } from 'tsdown';
import { entryPoints } from './scripts/entry-points.mjs';

export default defineConfig({
  entry: Object.values(entryPoints),
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  // One file per module keeps each 'use client', and lets a bundler drop what an app never imports.
  unbundle: true,
  // An inlined constant leaves a bare import behind, of which an app's bundler warns.
  inputOptions: { optimization: { inlineConst: false } },
  root: '.',
  dts: true,
  logLevel: 'warn',
});
