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
