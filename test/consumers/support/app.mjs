import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, expect, inject, onTestFinished, vi } from 'vitest';
import { launchBrowser } from '../../../scripts/find-browser.mjs';
import { env, run } from './run.mjs';

const cleanUps = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

export function emptyFolder() {
  const folder = mkdtempSync(join(inject('workspace'), 'app-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return folder;
}

/** Copies an app out of the checkout, installs the packed kit into it and builds it. */
export function buildApp(name) {
  const folder = emptyFolder();
  cpSync(join(import.meta.dirname, '..', name), folder, { recursive: true });
  run(folder, 'npm', 'install', inject('tarball'));
  return { folder, output: run(folder, 'npm', 'run', 'build') };
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return String(port);
}

/** Starts an app's server with Node, its port last. Returns a function that opens one of its pages. */
export async function startApp(folder, ...args) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const server = spawn(process.execPath, [...args, port], { cwd: folder, env });
  let serverLog = '';
  server.stderr.on('data', (chunk) => (serverLog += chunk));
  cleanUps.push(() => server.kill());
  await vi.waitFor(() => fetch(origin), { timeout: 60_000, interval: 200 });

  const browser = await launchBrowser();
  cleanUps.push(() => browser.close());

  async function open(path, prepare) {
    const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    watchConsole(page);
    await prepare?.(page);
    await page.goto(origin + path);
    return page;
  }
  return { open, serverLog: () => serverLog };
}

/** Fails the test on any warning, but for what the page's `expectedErrors` allow. */
function watchConsole(page) {
  const complaints = [];
  // The browser itself logs every failed request.
  page.expectedErrors = [/^Failed to load resource/];
  page.on('pageerror', (error) => complaints.push(`Uncaught ${error}`));
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
  });
  onTestFinished(async () => {
    await page.close();
    const isUnexpected = (text) => !page.expectedErrors.some((pattern) => pattern.test(text));
    expect(complaints.filter(isUnexpected)).toEqual([]);
  });
}

export const expectText = (locator, text) => expect.poll(() => locator.innerText()).toContain(text);

export async function expectCopies(page, buttonName, id) {
  await page.getByRole('button', { name: buttonName }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(id);
}
