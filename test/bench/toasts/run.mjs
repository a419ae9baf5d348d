// Measures what a burst of errors costs the built kit and two other toasters, in a real browser.
// Usage: npm run build && node test/bench/toasts/run.mjs [--runs 11] [--skip sonner]
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { launchBrowser } from '../../../scripts/find-browser.mjs';
import { measure, TIME_LIMIT_MS } from './measure.mjs';

const KIT = 'react-error-envelope';
const BASELINE = 'react-hot-toast';
const BUDGET = 1;
const BURSTS = {
  '1,000 identical': { size: 1000 },
  '1,000 distinct': { size: 1000, isDistinct: true },
  '200, one per task': { size: 200, isDistinct: true, isSpread: true },
};

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '11' }, skip: { type: 'string' } },
});
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

async function bundle(library) {
  const { outputFiles } = await build({
    entryPoints: [here(`pages/${library}.jsx`)],
    alias: {
      [KIT]: here('../../../dist/src/index.js'),
      [`${KIT}/styles.css`]: here('../../../dist/styles.css'),
    },
    define: { 'process.env.NODE_ENV': '"production"' },
    jsx: 'automatic',
    bundle: true,
    minify: true,
    outdir: 'out',
    write: false,
  });
  const [script, css = ''] = outputFiles.map(({ text }) => text);
  return { script, css };
}

/** The median run of each library. They take turns, so that a slow spell hits them all. */
async function compare(browser, pages, burst) {
  const runs = Object.fromEntries(Object.keys(pages).map((library) => [library, []]));
  for (let run = 0; run < Number(values.runs); run++) {
    for (const [library, page] of Object.entries(pages)) {
      if (!runs[library]) continue;
      const result = await measure(browser, page, burst);
      runs[library] = result && [...runs[library], result].sort((a, b) => a.cpu - b.cpu);
    }
  }
  return Object.fromEntries(
    Object.entries(runs).map(([library, all]) => [library, all?.[all.length >> 1]]),
  );
}

const describe = (result) =>
  result
    ? `${result.cpu.toFixed(0)} ms, ${result.elements} elements`
    : `not done in ${TIME_LIMIT_MS / 1000} s`;

if (!existsSync(here('../../../dist/styles.css'))) throw new Error('Run `npm run build` first.');
if (![BASELINE, 'sonner'].every((name) => existsSync(here(`node_modules/${name}`)))) {
  execSync('npm ci --no-audit --no-fund', { cwd: here('.'), stdio: 'inherit' });
}

const pages = {};
for (const library of [KIT, BASELINE, 'sonner']) {
  if (library !== values.skip) pages[library] = await bundle(library);
}

const browser = await launchBrowser();
try {
  console.log(`Main-thread CPU, median of ${values.runs} pages, Chromium ${browser.version()}`);
  for (const [name, burst] of Object.entries(BURSTS)) {
    const results = await compare(browser, pages, burst);
    console.log(`\n${name}`);
    for (const library in results)
      console.log(`  ${library.padEnd(22)}${describe(results[library])}`);

    const ratio = results[KIT]?.cpu / results[BASELINE]?.cpu;
    const isMet = ratio <= BUDGET;
    console.log(
      `  ${ratio.toFixed(2)} × ${BASELINE}, ${isMet ? 'budget' : 'OVER the budget of'} ${BUDGET}`,
    );
    if (!isMet) process.exitCode = 1;
  }

  console.log('\nWhat distinct errors leave behind');
  for (const size of [1000, 10_000]) {
    const { elements, heap } = await measure(browser, pages[KIT], { size, isDistinct: true });
    console.log(
      `  ${String(size).padEnd(22)}${elements} elements, ${(heap / 1e6).toFixed(2)} MB of heap`,
    );
  }
} finally {
  await browser.close();
}
