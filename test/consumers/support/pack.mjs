import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkout, run } from './run.mjs';

/** Packs the kit once, into a folder outside the checkout where the apps are installed too. */
export default function setup({ provide }) {
  const workspace = mkdtempSync(join(tmpdir(), 'react-error-envelope-'));
  run(checkout, 'npm', 'pack', '--pack-destination', workspace);
  provide('workspace', workspace);
  provide('tarball', join(workspace, readdirSync(workspace)[0]));
  return () => rmSync(workspace, { recursive: true });
}
