import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import de from '../../locales/de.json' with { type: 'json' };
import { emptyFolder, expectCopies, expectText, startApp } from './support/app.mjs';
import { checkout, run } from './support/run.mjs';

const readme = readFileSync(join(checkout, 'README.md'), 'utf8');

it('gets an empty Vite app to a German error with an id to copy and a working retry', async () => {
  const folder = join(emptyFolder(), 'app');
  run(
    join(folder, '..'),
    'npx',
    '--yes',
    'create-vite@9.4.1',
    'app',
    '--template',
    'react-ts',
    '--no-interactive',
  );

  const packages = /^npm install (.+)$/m.exec(readme)[1].split(' ');
  expect(packages).toContain('react-error-envelope');
  run(
    folder,
    'npm',
    'install',
    ...packages.map((name) => name.replace('react-error-envelope', inject('tarball'))),
  );
  writeFileSync(join(folder, 'src/App.tsx'), /```tsx\n(.*?)```/s.exec(readme)[1]);
  run(folder, 'npm', 'run', 'build');

  // The development server, since that is what a newcomer sees first.
  const { open } = await startApp(
    folder,
    'node_modules/vite/bin/vite.js',
    '--host',
    '127.0.0.1',
    '--port',
  );
  const page = await open('/');
  await page.getByRole('button', { name: 'Send invoice' }).click();
  await expectText(page.getByRole('alert'), de.kinds.unavailable.title);
  await expectCopies(page, de.labels.copyRequestId, await page.getByRole('code').innerText());

  await page.getByRole('button', { name: de.labels.retry }).click();
  await page.getByRole('alert').waitFor({ state: 'detached' });
});
