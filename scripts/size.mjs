// Prints what each part adds to an app's first bundle, and fails when one is over its limit.
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };

const exporting = (names, entry = '') => `export ${names} from 'react-error-envelope${entry}';`;
const css = `import 'react-error-envelope/styles.css';`;
const kit = exporting('*');
const alert = exporting('{ ErrorAlert, ErrorProvider }');
const i18next = `export { createInstance } from 'i18next'; export { I18nContext, getI18n } from 'react-i18next';`;

const BESIDE_AN_ALERT = {
  ErrorBoundary: '{ ErrorBoundary }',
  createFetch: '{ createFetch }',
  'the form parts': '{ FormErrors, ErrorSummary, FormField, FieldError, useFieldError }',
  'the toaster': '{ ErrorToaster, showErrorToast, dismissErrorToast }',
};

// With `onTopOf`, a part's size is what it adds to that code. A `ceiling` keeps a part that misses
// its budget from growing: lower it with each saving.
const PARTS = [
  { name: 'root entry, English and CSS', code: kit + css, budget: 22_000, ceiling: 29_500 },
  { name: 'readError', code: exporting('{ readError }'), budget: 8_000 },
  { name: 'ErrorAlert and ErrorProvider', code: alert },
  ...Object.entries(BESIDE_AN_ALERT).map(([name, names]) => ({
    name: `${name}, on top of those`,
    code: alert + exporting(names),
    onTopOf: alert,
  })),
  { name: 'styles.css', code: css },
  ...['/query', '/react-hook-form', '/tanstack-form', '/formats'].map((entry) => ({
    name: `${entry}, on top of the root`,
    code: kit + exporting('*', entry),
    onTopOf: kit,
  })),
  { name: 'one language', code: exporting('{ default }', '/locales/de.json') },
  { name: 'i18next and react-i18next', code: i18next, external: ['react'] },
];

async function bundle(contents, external = Object.keys(manifest.peerDependencies)) {
  return build({
    stdin: { contents, resolveDir: process.cwd() },
    // Other languages are separate chunks that load on demand.
    plugins: [{ name: 'lazy', setup: (bundler) => bundler.onResolve({ filter: /./ }, leaveLazy) }],
    define: { 'process.env.NODE_ENV': '"production"' },
    external,
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    outdir: 'out',
    write: false,
    metafile: true,
  });
}

const leaveLazy = ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined);

async function sizeOf(code, external) {
  const { outputFiles } = await bundle(code, external);
  return outputFiles.reduce((sum, file) => sum + gzipSync(file.contents, { level: 9 }).length, 0);
}

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

for (const { name, code, onTopOf, external, budget, ceiling = budget } of PARTS) {
  const size = (await sizeOf(code, external)) - (onTopOf ? await sizeOf(onTopOf) : 0);
  const verdicts = Object.entries(ceiling === budget ? { budget } : { budget, ceiling })
    .filter(([, limit]) => limit)
    .map(([what, limit]) => `${size > limit ? 'OVER' : 'within'} the ${what} of ${kB(limit)}`);
  console.log(name.padEnd(40), kB(size).padStart(9), ' ', verdicts.join(', '));
  if (size > ceiling) process.exitCode = 1;
}

if (parseArgs({ options: { modules: { type: 'boolean' } } }).values.modules) {
  const { metafile } = await bundle(kit);
  const modules = Object.entries(metafile.outputs['out/stdin.js'].inputs);
  console.log('\nMinified bytes of each module in the root entry, before gzip:');
  for (const [path, { bytesInOutput }] of modules) {
    if (bytesInOutput) console.log(String(bytesInOutput).padStart(7), path);
  }
}
