import { beforeAll, expect, it } from 'vitest';
import de from '../../locales/de.json' with { type: 'json' };
import { buildApp, expectCopies, expectText, startApp } from './support/app.mjs';

// React logs whatever a boundary catches. In production, that is its stand-in for a server's error.
const HIDDEN_SERVER_ERROR = /^Error: Minified React error #441/;
let built, app;

beforeAll(async () => {
  built = buildApp('next');
  app = await startApp(
    built.folder,
    'node_modules/next/dist/bin/next',
    'start',
    '-H',
    '127.0.0.1',
    '-p',
  );
});

async function open(path) {
  const page = await app.open(path);
  await page.waitForLoadState('networkidle');
  return page;
}

async function expectDigestAsReference(page) {
  page.expectedErrors.push(HIDDEN_SERVER_ERROR);
  await expectText(page.getByRole('main'), 'Something went wrong');
  const reference = await page.getByRole('code').innerText();
  expect(app.serverLog()).toContain(`digest: '${reference}'`);
  expect(await page.getByRole('main').innerText()).not.toMatch(/hunter2|ledger|Minified/);
}

it('builds without a warning', () => {
  expect(built.output).not.toMatch(/warning/i);
});

it('brings the code, fields and id of a failure that an action returns', async () => {
  const page = await open('/');
  await page.getByLabel('Email').fill('office@example.com');
  await page.getByRole('button', { name: 'Save' }).click();

  await expectText(page.locator('output'), 'validation_error');
  await page.getByRole('link', { name: 'This address is taken.' }).waitFor();
  expect(await page.getByLabel('Email').getAttribute('aria-invalid')).toBe('true');
  expect(await page.getByLabel('Email').inputValue()).toBe('office@example.com');
  await expectCopies(page, 'Copy request ID', 'req-next');
});

it('gives an action that throws a general message, with the digest as the reference', async () => {
  const page = await open('/');
  await page.getByRole('button', { name: 'Crash' }).click();
  await expectDigestAsReference(page);
});

it('shows a page that throws through error.tsx, and recovers', async () => {
  const page = await open('/crash');
  await expectDigestAsReference(page);

  await page.evaluate(() => (document.cookie = 'repaired=yes'));
  await page.getByRole('button', { name: 'Try again' }).click();
  await expectText(page.getByRole('heading'), 'Repaired');
});

it.each([
  ['button', 'Leave by form', 'Done'],
  ['button', 'Leave by handler', 'Done'],
  ['link', 'Missing invoice', 'No such page'],
])('shows no error for the %s “%s”', async (role, name, heading) => {
  const page = await open('/');
  await page.getByRole(role, { name }).click();
  await expectText(page.getByRole('heading'), heading);
  expect(await page.locator('[data-kind]').count()).toBe(0);
});

it('renders an error from a Server Component, and loads its language', async () => {
  const page = await open('/done?language=de');
  await expectText(page.getByRole('main'), de.kinds.unavailable.title);
});
