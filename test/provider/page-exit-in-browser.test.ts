import { build } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/find-browser.mjs';
import { serve } from '../support/server';

// It notes in sessionStorage what the reader and `onError` were told, since that outlives the page.
const APP = `
  import { useState } from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import { ErrorAlert, ErrorProvider, ErrorToaster, showErrorToast } from './src/index';

  function Page() {
    const [error, setError] = useState();
    function fail(thrown) {
      sessionStorage.failed = 'yes';
      flushSync(() => {
        setError(thrown);
        showErrorToast(thrown);
      });
      if (document.querySelector('[data-kind]')) sessionStorage.shown = 'yes';
    }
    return (
      <>
        <button onClick={() => fetch('/save').catch(fail)}>Save</button>
        <a href="/export">Export</a>
        {error && <ErrorAlert error={error} />}
      </>
    );
  }
  createRoot(document.querySelector('main')).render(
    <ErrorProvider onError={() => (sessionStorage.reported = 'yes')}>
      <Page />
      <ErrorToaster />
    </ErrorProvider>,
  );`;

it('says nothing on a real reload, and loses nothing to a real download', async () => {
  const { outputFiles } = await build({
    stdin: { contents: APP, loader: 'jsx', resolveDir: process.cwd() },
    bundle: true,
    jsx: 'automatic',
    write: false,
  });
  let saves = [];
  let isDown = false;
  const origin = await serve((request, response) => {
    if (request.url === '/save') {
      saves.push(response);
      if (isDown) {
        response.destroy();
      }
    } else if (request.url === '/export') {
      response.writeHead(200, { 'content-disposition': 'attachment' }).end('1,2');
    } else if (request.url === '/app.js') {
      response.end(outputFiles[0].text);
    } else {
      response.setHeader('content-type', 'text/html');
      response.end('<main></main><script src="/app.js"></script>');
    }
  });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const notes = () => page.evaluate(() => ({ ...sessionStorage }));
  async function save() {
    saves = [];
    await page.getByRole('button', { name: 'Save' }).click();
    await expect.poll(() => saves.length, { timeout: 10_000 }).toBe(1);
  }

  await page.goto(origin);
  await save();
  await page.reload();
  expect(await notes()).toEqual({ failed: 'yes' });

  await save();
  await Promise.all([page.waitForEvent('download'), page.getByRole('link').click()]);
  isDown = true;
  saves[0].destroy();
  await page.getByRole('alert').waitFor();
  expect(await notes()).toMatchObject({ reported: 'yes' });
}, 60_000);
