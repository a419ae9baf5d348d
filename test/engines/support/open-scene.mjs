import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { serve } from '../../support/server';
import { APP_FOLDER } from './app-folder.mjs';

export const HTML = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Shop</title>
  <link rel="stylesheet" href="/app.css" />
  <div id="root"></div>
  <script src="/queries.js"></script>
  <script src="/app.js"></script>
</html>`;

const FILE_TYPES = {
  '/app.css': 'text/css',
  '/app.js': 'text/javascript',
  '/queries.js': 'text/javascript',
};

/**
 * Opens a scene of the app on a new origin, and gives the page as a reader has it. Each request to
 * `/api` gets the next of `answers`, and the last one again once they are used up.
 */
export async function openScene(driver, params, ...answers) {
  let requestCount = 0;
  const origin = await serve((request, response) => {
    const type = FILE_TYPES[request.url];
    if (type) {
      response.setHeader('Content-Type', type).end(readFileSync(join(APP_FOLDER, request.url)));
    } else if (request.url.startsWith('/api')) {
      const answer = answers[requestCount++] ?? answers.at(-1);
      answer(response.setHeader('Cache-Control', 'no-store'));
    } else {
      // A page that takes its time leaves the old one running after its requests are cut off.
      const delay = request.url.includes('Reloading') ? 300 : 0;
      setTimeout(() => response.setHeader('Content-Type', 'text/html').end(HTML), delay);
    }
  });
  await driver.goto(`${origin}/?${new URLSearchParams(params)}`);

  const text = () => driver.evaluate(() => document.body.innerText);
  return {
    ...driver,
    text,
    requestCount: () => requestCount,
    shows: (words) => expect.poll(text).toContain(words),
    /** Clicks with the mouse, once the control is there, at rest and under nothing else. */
    async click(name, role = 'button') {
      async function locate() {
        const point = await driver.evaluate((...query) => window.pointAt(...query), role, name);
        expect(point, `The ${role} "${name}" can be clicked`).not.toBeNull();
        return point;
      }
      await driver.clickAt(await vi.waitFor(locate, { timeout: 15_000 }));
    },
  };
}
