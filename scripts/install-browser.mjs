import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

// Ubuntu has apt too, but its package of that name only points to a snap.
const isDebian = () =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** Where a Chromium can come from, in the order in which they are tried. */
const SOURCES = [
  {
    name: 'Debian',
    canRun: () => process.getuid?.() === 0 && isDebian(),
    command: 'apt-get update && apt-get install -y --no-install-recommends chromium',
  },
  { name: 'Playwright', canRun: () => true, command: 'npx playwright install chromium' },
];

/** Installs a Chromium, and returns its path as `findInstalled` gives it. */
export function installBrowser(findInstalled, sources = SOURCES) {
  for (const { name, command } of sources.filter((source) => source.canRun())) {
    console.log(`No Chromium found. Getting one from ${name}: ${command}`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    spawnSync(command, { shell: true, stdio: 'inherit', env });
    const path = findInstalled();
    if (path) return path;
  }
  throw new Error(
    [
      'The browser tests need Chromium, and none could be installed. Run one of these:',
      ...sources.map(({ name, command }) => `  ${command}   # from ${name}`),
      'The first needs root. To use a Chrome that you have, set CHROME_PATH.',
    ].join('\n'),
  );
}
