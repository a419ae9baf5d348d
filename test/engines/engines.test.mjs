import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ENGINES } from './drivers/index.mjs';
import {
  outage,
  refuse,
  REQUEST_ID,
  sendPage,
  stall,
  staySilent,
  succeed,
} from './support/answers.mjs';
import { closedPort } from './support/closed-port.mjs';
import { openScene } from './support/open-scene.mjs';

const UNAVAILABLE = 'Service unavailable';
const TIMED_OUT = 'No answer in time';
const UNREACHABLE = 'Can’t reach the server';

const MOMENTS = [
  ['before the headers', staySilent],
  ['during the body', stall()],
];

const focusedName = () => document.activeElement.name;
const recorded = (list) => JSON.parse(sessionStorage.getItem(list) ?? '[]');

describe.each(Object.entries(ENGINES))('%s', (engine, launch) => {
  let driver;
  beforeAll(async () => {
    driver = await launch();
  });
  afterAll(() => driver?.close());

  const open = (params, ...answers) => openScene(driver, params, ...answers);

  describe('the parts', () => {
    test('an alert shows a failure, and its retry brings the data', async () => {
      const page = await open({ scene: 'Alert' }, outage, succeed);
      await page.click('Load');
      await page.shows(UNAVAILABLE);
      await expect.poll(() => page.evaluate(recorded, 'reported')).toEqual(['unavailable']);

      await page.click('Try again');
      await page.shows('Three orders.');
      await expect.poll(page.text).not.toContain(UNAVAILABLE);
    });

    test('the request id is copied', async () => {
      const page = await open({ scene: 'Alert' }, outage);
      await page.click('Load');
      await page.click('Copy request ID');
      await page.shows('Copied');

      await page.click('Note', 'textbox');
      await page.press('Control', 'v');
      await expect.poll(() => page.evaluate(() => document.activeElement.value)).toBe(REQUEST_ID);
    });

    test('a boundary catches a failure, and its retry brings the page back', async () => {
      const page = await open({ scene: 'Boundary' }, outage, succeed);
      await page.click('Load');
      await page.shows(REQUEST_ID);

      await page.click('Try again');
      await page.click('Load');
      await page.shows('Three orders.');
    });

    test('a form marks its field, the summary leads there, and an edit clears it', async () => {
      const details = { email: ['We do not deliver there.'] };
      const page = await open({ scene: 'Form' }, refuse(422, { code: 'VALIDATION', details }));
      const invalidInputs = () => page.evaluate(() => window.invalidInputs());
      await page.click('Save');

      await expect
        .poll(invalidInputs)
        .toEqual([{ label: 'Email', description: expect.stringContaining(details.email[0]) }]);
      await expect
        .poll(() => page.evaluate(() => document.activeElement.getAttribute('role')))
        .toBe('group');

      await page.click('We do not deliver there.', 'link');
      await expect.poll(() => page.evaluate(focusedName)).toBe('email');

      await page.press('a');
      await expect.poll(invalidInputs).toEqual([]);
    });

    test("the summary's link opens the closed details around its field", async () => {
      const details = { zip: ['We do not deliver there.'] };
      const page = await open({ scene: 'Form' }, refuse(422, { code: 'VALIDATION', details }));
      await page.click('Save');
      await page.click('We do not deliver there.', 'link');

      await expect.poll(() => page.evaluate(focusedName)).toBe('zip');
      expect(await page.evaluate(() => document.activeElement.checkVisibility())).toBe(true);
    });

    test('a toast over a modal dialog works by mouse, and leaves it open', async () => {
      const page = await open({ scene: 'Modal' }, outage, succeed);
      await page.click('Open');
      await page.click('Save');
      await page.click('Try again');

      await page.shows('Saved.');
      await expect.poll(page.text).not.toContain(UNAVAILABLE);
      expect(await page.evaluate(() => document.querySelector('dialog').open)).toBe(true);
    });

    test.each([
      ['before', ['Full screen', 'Save']],
      ['after', ['Save', 'Full screen']],
    ])('a toast works by mouse in a full screen that began %s it', async (_, buttons) => {
      const page = await open({ scene: 'FullScreen' }, outage, succeed);
      const isFullScreen = () => page.evaluate(() => document.fullscreenElement !== null);
      const outcomes = {
        'Full screen': () => expect.poll(isFullScreen).toBe(true),
        Save: () => page.shows(UNAVAILABLE),
      };
      for (const button of buttons) {
        await page.click(button);
        await outcomes[button]();
      }
      await page.click('Try again');

      await page.shows('Saved.');
      expect(await isFullScreen()).toBe(true);
      await page.evaluate(() => document.exitFullscreen());
    });

    test.each(['by the app', 'by the reader'])(
      'a reload %s with a request in flight shows and reports nothing',
      async (by) => {
        const page = await open({ scene: 'Reloading' }, staySilent);
        await page.click('Save');
        await expect.poll(page.requestCount).toBe(1);
        await page.evaluate(() => void (window.isOldPage = true));

        await (by === 'by the app' ? page.click('Reload') : page.reload());
        await expect.poll(() => page.evaluate(() => !window.isOldPage)).toBe(true);
        expect(await page.evaluate(recorded, 'shown')).toEqual([]);
        expect(await page.evaluate(recorded, 'reported')).toEqual([]);
      },
    );
  });

  describe.each(['fetch', 'createFetch'])('the errors of %s', (client) => {
    const download = (params, answer) => open({ scene: 'Download', client, ...params }, answer);

    test.each(MOMENTS)('a timeout %s', async (_, answer) => {
      // WebKit's error for a timeout is that of an abort, so there the app must ask the signal.
      const remedy = engine === 'WebKit' && client === 'fetch' ? { asksSignal: true } : {};
      const page = await download({ timeout: 500, ...remedy }, answer);
      await page.click('Load');
      await page.shows(TIMED_OUT);
    });

    test.each(MOMENTS)('an abort %s shows nothing', async (_, answer) => {
      const page = await download({}, answer);
      await page.click('Load');
      await expect.poll(page.requestCount).toBe(1);
      if (answer !== staySilent) {
        await page.shows('Receiving.');
      }
      await page.click('Stop');

      await page.shows('Ended.');
      expect(await page.evaluate(recorded, 'shown')).toEqual([]);
    });

    test('a refused connection', async () => {
      const page = await download({ url: `http://127.0.0.1:${await closedPort()}/` });
      await page.click('Load');
      await page.shows(UNREACHABLE);
    });

    test('a cut body', async () => {
      let pending;
      const page = await download({}, (response) => stall()((pending = response)));
      await page.click('Load');
      await page.shows('Receiving.');
      pending.destroy();
      await page.shows(UNREACHABLE);
    });
  });

  test.each([
    ['a 404', refuse(404)],
    ["the app's page", sendPage],
  ])('a chunk that is answered with %s offers a reload, which works', async (_, answer) => {
    const sendChunk = (response) =>
      response.setHeader('Content-Type', 'text/javascript').end("export default () => 'Reports.'");
    const page = await open({ scene: 'LazyPage' }, answer, sendChunk);

    await page.click('Reload page');
    await page.shows('Reports.');
  });
});
