// Runs the unit tests against the ends of each peer range, in a copy of the checkout.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };

const peers = Object.entries(manifest.peerDependencies);
const ENDS = {
  oldest: peers.map(([name, range]) => `${name}@${/\d+\.\d+\.\d+/.exec(range)[0]}`),
  newest: peers.map(([name, range]) => `${name}@${range.split('||').at(-1).trim()}`),
};

const cwd = mkdtempSync(join(tmpdir(), 'react-error-envelope-peers-'));
const run = (...args) => execFileSync('npm', args, { cwd, stdio: 'inherit' });

try {
  for (const file of execFileSync('git', ['ls-files'], { encoding: 'utf8' }).trim().split('\n')) {
    cpSync(file, join(cwd, file));
  }
  for (const [end, packages] of Object.entries(ENDS)) {
    console.log(`The ${end} peers: ${packages.join(' ')}`);
    // Old peers ask for an older TypeScript, which no test here depends on.
    run('install', '--save-dev', '--force', '--ignore-scripts', '--loglevel=error', ...packages);
    run('test', '--', '--project=unit', ...process.argv.slice(2));
  }
} finally {
  rmSync(cwd, { recursive: true });
}
