import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(contents: string, define: Record<string, string> = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    define,
    platform: 'neutral',
    format: 'cjs',
    packages: 'external',
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0]!.text;
}

const hook = `export { useFormStore } from '../../../src/view/form/use-form-store';`;

test.each([
  ['development', true],
  ['production', false],
])('whether a %s bundle holds the warning: %s', async (mode, isHeld) => {
  const code = await bundle(hook, { 'process.env.NODE_ENV': `"${mode}"` });
  expect(code.includes('has no place')).toBe(isHeld);
});

test('the check for development does not throw where there is no `process`', async () => {
  // A page with no bundler: just enough of React to run the hook's effects once.
  const react = {
    useId: () => 'id',
    useReducer: (_: unknown, initial: unknown) => [initial, () => {}],
    useState: (create: () => unknown) => [create()],
    useEffect: (effect: () => void) => effect(),
  };
  const module = { exports: {} as { useFormStore(): unknown } };
  runInNewContext(await bundle(hook), { module, require: () => react });

  expect(module.exports.useFormStore()).toHaveProperty('place');
});

test('an app with its own summary and inputs gets none of the kit’s markup', async () => {
  const bundleOf = (names: string) => bundle(`export { ${names} } from '../../../src/index';`);
  const KIT_CLASS = /\bree-[a-z]/;

  expect(await bundleOf('FormErrors, useFieldError, useErrorSummary')).not.toMatch(KIT_CLASS);
  expect(await bundleOf('ErrorSummary')).toMatch(KIT_CLASS);
});
