// Runs Orca on the kit's parts and checks what it speaks: node run.mjs [chromium|firefox]
// ORCA_CASE picks the cases with those words in their name. ORCA_LOG is a file for Orca's own log.
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BROWSERS } from './browsers.mjs';
import { CASES } from './cases.mjs';
import { requireDesktop, startDesktop } from './desktop.mjs';
import { startOrca } from './orca.mjs';
import { stopAll } from './processes.mjs';
import { serveApp } from './serve-app.mjs';

const { ORCA_CASE = '', ORCA_LOG } = process.env;
const cases = CASES.filter(({ name }) => name.includes(ORCA_CASE));
const folder = mkdtempSync(join(tmpdir(), 'orca-'));

async function main(names) {
  if (!names.every((name) => Object.hasOwn(BROWSERS, name))) {
    throw new Error('Usage: node test/screen-reader/run.mjs [chromium|firefox]');
  }
  if (cases.length === 0) {
    throw new Error(`No case has "${ORCA_CASE}" in its name.`);
  }
  requireDesktop();
  names.forEach((name) => BROWSERS[name].find());

  const app = await serveApp();
  const faults = [];
  // One after the other, since Orca runs only once for each user.
  for (const name of names) {
    console.log(`\n${name}`);
    faults.push(...(await runBrowser(name, app)));
    await stopAll();
  }
  if (faults.length > 0) {
    throw new Error(`\nOrca spoke wrongly. Faults: ${faults.length}.`);
  }
  console.log('\nOrca spoke each failure once.');
}

async function runBrowser(name, app) {
  const desktop = await startDesktop(mkdtempSync(join(folder, name)));
  const orca = await startOrca(desktop);
  const press = (key, awaited) => orca.listen(() => desktop.press(key), awaited);

  app.show(cases[0]);
  const open = () => BROWSERS[name].open(desktop, app.url);
  await orca.listen(open, { says: 'Shop', timeoutMs: 120_000 });

  const faults = [];
  for (const current of cases) {
    console.log(`  ${current.name}`);
    app.show(current);
    await press('F5', { says: 'Finished loading', timeoutMs: 60_000 });
    // Orca says more once it has been somewhere before, as it has for any real reader.
    await press('Tab', { says: 'Help link' });
    for (const step of current.steps) {
      const spoken = await press(step.press, { says: step.once[0], sees: step.sees });
      const found = findFaults(step, spoken.join(' '));
      console.log(`    ${found.length > 0 ? '✗' : '✓'} ${step.press}: ${JSON.stringify(spoken)}`);
      found.forEach((fault) => console.log(`        ${fault}`));
      faults.push(...found);
    }
  }
  if (ORCA_LOG) {
    copyFileSync(join(desktop.home, 'orca.log'), ORCA_LOG);
  }
  return faults;
}

function findFaults({ once, never = [] }, speech) {
  const expected = [...once.map((words) => [words, 1]), ...never.map((words) => [words, 0])];
  return expected.flatMap(([words, times]) => {
    const heard = speech.split(words).length - 1;
    return heard === times ? [] : [`"${words}": expected ${times}, heard ${heard}`];
  });
}

async function exit(code) {
  await stopAll();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  process.exit(code);
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.once(signal, () => exit(1));
}
try {
  const names = process.argv.slice(2);
  await main(names.length > 0 ? names : Object.keys(BROWSERS));
  await exit(0);
} catch (error) {
  console.error(error.message);
  await exit(1);
}
