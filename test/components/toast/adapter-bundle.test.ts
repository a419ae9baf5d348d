import { build } from 'esbuild';
import { expect, it } from 'vitest';

async function bundle(names) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from './src/index';`, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    packages: 'external',
    write: false,
  });
  return outputFiles[0].text;
}

it('leaves the kit’s markup out of an app that has a toaster of its own', async () => {
  const markup = /className|createPortal/;
  expect(await bundle('ErrorToaster')).toMatch(markup);
  expect(await bundle('ErrorToastAdapter, showErrorToast, useErrorView')).not.toMatch(markup);
});
