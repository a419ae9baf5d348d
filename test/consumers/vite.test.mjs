import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { buildApp, expectCopies, expectText, startApp } from './support/app.mjs';
import { checkout, run } from './support/run.mjs';

const LANGUAGES = readdirSync(join(checkout, 'locales')).map((file) => file.replace('.json', ''));
const networkTitle = (language) =>
  JSON.parse(readFileSync(join(checkout, `locales/${language}.json`))).kinds.network.title;
let app, open;

// A 501 is retryable, but Query leaves that to the reader.
async function failingOnce(page) {
  const failure = {
    status: 501,
    json: { error: { code: 'NOT_IMPLEMENTED', requestId: 'req-42' } },
  };
  await page.route('**/api/invoices', (route) => route.fulfill({ json: { title: 'Loaded' } }));
  await page.route('**/api/invoices', (route) => route.fulfill(failure), { times: 1 });
}

beforeAll(async () => {
  app = buildApp('vite');
  ({ open } = await startApp(
    app.folder,
    'node_modules/vite/bin/vite.js',
    'preview',
    '--host',
    '127.0.0.1',
    '--port',
  ));
});

it.each([
  ['a Suspense query', '/invoices'],
  ['a loader that uses createFetch', '/loader/kit'],
  ['a loader that throws a Response', '/loader/fetch'],
])('shows the failure of %s, and recovers', async (_, path) => {
  const page = await open(path, failingOnce);
  // React logs whatever a boundary catches.
  if (path === '/invoices') page.expectedErrors.push(/^ApiError/);
  await expectText(page.getByRole('alert'), 'Not available yet');
  await expectCopies(page, 'Copy request ID', 'req-42');

  await page.getByRole('button', { name: 'Try again' }).click();
  await expectText(page.getByRole('heading'), 'Loaded');
});

it('shows a URL that matches no route as not found', async () => {
  const page = await open('/nowhere');
  await expectText(page.getByRole('alert'), 'Not found');
});

it('offers a reload when a lazy route’s file is gone', async () => {
  const page = await open('/reports', (page) =>
    page.route('**/reports-*.js', (route) => route.fulfill({ status: 404 }), { times: 1 }),
  );
  page.expectedErrors.push(/dynamically imported module/);
  await page.getByRole('button', { name: 'Reload page' }).click();
  await expectText(page.getByRole('heading'), 'Reports');
});

it('has only English in its first bundle', () => {
  const assets = join(app.folder, 'dist/assets');
  const entry = readdirSync(assets).find((file) => /^index-.*\.js$/.test(file));
  const code = readFileSync(join(assets, entry), 'utf8');
  expect(LANGUAGES.filter((language) => code.includes(networkTitle(language)))).toEqual(['en']);
});

it('leaves languages out of the build as the manual says', () => {
  const manual = readFileSync(join(checkout, 'docs/languages.md'), 'utf8');
  const [config] = /^\/\/ vite\.config\.js$.*?(?=^```)/ms.exec(manual);
  writeFileSync(join(app.folder, 'few.config.js'), config);
  run(app.folder, 'npx', 'vite', 'build', '--config', 'few.config.js', '--outDir', 'few');

  const assets = join(app.folder, 'few/assets');
  const code = readdirSync(assets)
    .map((file) => readFileSync(join(assets, file), 'utf8'))
    .join();
  const built = LANGUAGES.filter((language) => code.includes(networkTitle(language)));
  expect(built).toEqual(['de', 'en', 'fr']);
});

it.each(LANGUAGES)('shows an error in %s with the network cut after mount', async (language) => {
  const page = await open(`/?language=${language}`);
  if (language !== 'en') {
    const hasFetched = (name) =>
      performance.getEntries().some((entry) => entry.name.includes(name));
    await expect.poll(() => page.evaluate(hasFetched, `/assets/${language}-`)).toBe(true);
  }
  await page.context().setOffline(true);
  await page.getByRole('button', { name: 'Save' }).click();
  await expectText(page.getByRole('region'), networkTitle(language));
});

it('shows English while a language fails to load, and that language once it does', async () => {
  const page = await open('/?language=de', (page) =>
    page.route(/\/(de-|api)/, (route) => route.abort()),
  );
  await page.getByRole('button', { name: 'Save' }).click();
  await expectText(page.getByRole('region'), networkTitle('en'));

  await page.unrouteAll();
  await expectText(page.getByRole('region'), networkTitle('de'));
});
