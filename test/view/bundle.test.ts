import { build } from 'esbuild';
import { expect, it } from 'vitest';

async function bundle(names: string) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from './src/index';`, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    packages: 'external',
    minify: true,
    write: false,
  });
  return outputFiles[0]!.text;
}

const MARKUP = /className:|"svg"|\.css"|"react-dom"|"react-error-boundary"/;

it('gives an app that uses only the views none of the kit’s markup', async () => {
  const views = 'ErrorProvider, useErrorView, useErrorText, FormErrors, useErrorSummary';
  const toasts = 'ErrorToastAdapter, showErrorToast';
  expect((await bundle(`${views}, ${toasts}`)).match(MARKUP)?.[0]).toBeUndefined();
});

it('would notice the markup of a part', async () => {
  expect(await bundle('ErrorAlert')).toMatch(MARKUP);
});
