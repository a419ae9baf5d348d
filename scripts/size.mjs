// Prints what each part adds to an app's first bundle, and fails when one is over its budget.
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import manifest from '../package.json' with { type: 'json' };

const exporting = (names, entry = '') => `export ${names} from 'react-error-envelope${entry}';`;
const css = `import 'react-error-envelope/styles.css';`;
const kit = exporting('*');
const i18next = `export { createInstance } from 'i18next'; export { I18nContext, getI18n } from 'react-i18next';`;

// With `onTopOf`, a part's size is what it adds to that code.
const PARTS = [
  { name: 'root entry, English and CSS', code: kit + css, budget: 22_000 },
  { name: 'readError', code: exporting('{ readError }'), budget: 8_000 },
  { name: 'createFetch', code: exporting('{ createFetch }') },
  { name: 'ErrorAlert', code: exporting('{ ErrorAlert }') },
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

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`.padStart(9);

for (const { name, code, onTopOf, external, budget = Infinity } of PARTS) {
  const size = (await sizeOf(code, external)) - (onTopOf ? await sizeOf(onTopOf) : 0);
  const verdict = size > budget ? 'OVER the budget of' : 'budget';
  console.log(
    name.padEnd(40),
    kB(size),
    budget < Infinity ? `  ${verdict} ${kB(budget).trim()}` : '',
  );
  if (size > budget) process.exitCode = 1;
}

if (parseArgs({ options: { modules: { type: 'boolean' } } }).values.modules) {
  const { metafile } = await bundle(kit);
  const modules = Object.entries(metafile.outputs['out/stdin.js'].inputs);
  console.log('\nMinified bytes of each module in the root entry, before gzip:');
  for (const [path, { bytesInOutput }] of modules) {
    if (bytesInOutput) console.log(String(bytesInOutput).padStart(7), path);
  }
}
