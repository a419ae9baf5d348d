import { beforeAll, expect, it } from 'vitest';
import de from '../../locales/de.json' with { type: 'json' };
import { buildApp, expectCopies, expectText, startApp } from './support/app.mjs';

let app;
beforeAll(async () => void (app = await startApp(buildApp('react-18').folder, 'server.js')));

it('paints German before any script runs, where the app hands it over', async () => {
  const page = await app.open('/handed-over', (page) =>
    page.route('**/*.js', (route) => route.abort()),
  );
  await expectText(page.getByRole('main'), de.kinds.unavailable.title);
  expect(await page.getByLabel('Email').getAttribute('aria-invalid')).toBe('true');
});

it.each(['/handed-over', '/loaded-later'])(
  'hydrates %s without a warning, and works',
  async (path) => {
    const page = await app.open(path);
    const retry = page.getByRole('button', { name: de.labels.retry, exact: true });
    await retry.waitFor();
    await expectCopies(page, de.labels.copyRequestId, 'req-18');
    await retry.click();
    await retry.waitFor({ state: 'detached' });

    await expectText(page.locator('form'), de.fields.taken);
    await page.getByLabel('Email').fill('new@example.com');
    await expect.poll(() => page.locator('form').innerText()).not.toContain(de.fields.taken);

    await page.getByRole('button', { name: 'Fail' }).click();
    await expectText(page.getByRole('region'), de.kinds.network.title);
    expect(app.serverLog()).toBe('');
  },
);
