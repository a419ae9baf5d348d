import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { APP_FOLDER } from './app-folder.mjs';

const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Installs the kit from its tarball, which `KIT_TARBALL` can name to save the build. */
function installKit() {
  const folder = here('node_modules/react-error-envelope');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const tarball = process.env.KIT_TARBALL ?? pack(folder);
  execFileSync('tar', ['-xzf', tarball, '-C', folder, '--strip-components=1']);
}

function pack(folder) {
  execFileSync('npm', ['pack', '--pack-destination', folder], {
    cwd: here('../..'),
    stdio: 'pipe',
  });
  return join(folder, readdirSync(folder)[0]);
}

export default async function buildApp() {
  installKit();
  await build({
    entryPoints: [here('app/app.jsx'), here('app/queries.js')],
    outdir: APP_FOLDER,
    bundle: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
}
