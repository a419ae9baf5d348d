// Prints what each part adds to an app's first bundle, and fails when one is over its limit.
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };

const exporting = (names, entry = '') => `export ${names} from 'react-error-envelope${entry}';`;
const css = `import 'react-error-envelope/styles.css';`;
const kit = exporting('*');
const alert = exporting('{ ErrorAlert, ErrorProvider }');
const views = exporting(
  '{ ErrorProvider, useErrorView, FormErrors, useFieldError, useErrorSummary, ErrorToastAdapter, showErrorToast }',
);

// An app has these already. i18next is not among them, so whatever the kit takes of it is counted.
const APPS_OWN = Object.keys(manifest.peerDependencies).filter((name) => !name.includes('i18next'));

const BESIDE_AN_ALERT = {
  ErrorBoundary: '{ ErrorBoundary }',
  createFetch: '{ createFetch }',
  'the form parts': '{ FormErrors, ErrorSummary, FormField, FieldError, useFieldError }',
  'the toaster': '{ ErrorToaster, showErrorToast, dismissErrorToast }',
};

// With `onTopOf`, a part's size is what it adds to that code.
const PARTS = [
  { name: 'root entry, English and CSS', code: kit + css, limit: 100_000 },
  { name: 'only the views', code: views },
  { name: 'readError', code: exporting('{ readError }') },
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
];

async function bundle(contents) {
  return build({
    stdin: { contents, resolveDir: process.cwd() },
    // Other languages are separate chunks that load on demand.
    plugins: [{ name: 'lazy', setup: (bundler) => bundler.onResolve({ filter: /./ }, leaveLazy) }],
    define: { 'process.env.NODE_ENV': '"production"' },
    external: APPS_OWN,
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

async function sizeOf(code) {
  const { outputFiles } = await bundle(code);
  return outputFiles.reduce((sum, file) => sum + gzipSync(file.contents, { level: 9 }).length, 0);
}

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

for (const { name, code, onTopOf, limit } of PARTS) {
  const size = (await sizeOf(code)) - (onTopOf ? await sizeOf(onTopOf) : 0);
  const isOver = size > limit;
  const verdict = limit ? `${isOver ? 'OVER' : 'within'} the limit of ${kB(limit)}` : '';
  console.log(name.padEnd(40), kB(size).padStart(9), ' ', verdict);
  if (isOver) process.exitCode = 1;
}

if (parseArgs({ options: { modules: { type: 'boolean' } } }).values.modules) {
  const { metafile } = await bundle(kit);
  const modules = Object.entries(metafile.outputs['out/stdin.js'].inputs);
  console.log('\nMinified bytes of each module in the root entry, before gzip:');
  for (const [path, { bytesInOutput }] of modules) {
    if (bytesInOutput) console.log(String(bytesInOutput).padStart(7), path);
  }
}
