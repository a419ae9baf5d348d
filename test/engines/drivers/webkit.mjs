import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { vi } from 'vitest';
import { closedPort } from '../support/closed-port.mjs';
import { requireProgram } from './programs.mjs';

const PACKAGES = 'webkit2gtk-driver xvfb xauth';

/** WebDriver's characters for the keys that have none. */
const KEYS = { Control: '\uE009', Enter: '\uE007' };

/** Drives WebKitGTK's MiniBrowser in plain WebDriver, on a display of its own. */
export async function launchWebKit() {
  const driver = requireProgram(['WebKitWebDriver'], PACKAGES);
  const xvfbRun = requireProgram(['xvfb-run'], PACKAGES);
  const port = await closedPort();
  const server = spawn(
    xvfbRun,
    ['--auto-servernum', driver, '--host=127.0.0.1', `--port=${port}`],
    {
      // A process group of its own, so that the display and the browser end with it.
      detached: true,
      stdio: 'ignore',
    },
  );
  const exited = once(server, 'exit');

  async function stop() {
    if (server.exitCode === null) {
      process.kill(-server.pid);
    }
    await exited;
  }

  async function send(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) {
      throw new Error(`WebKit: ${value.error}: ${value.message}`);
    }
    return value;
  }

  async function startSession() {
    await vi.waitFor(() => send('GET', '/status'), { timeout: 60_000, interval: 200 });
    const alwaysMatch = { 'webkitgtk:browserOptions': { args: ['--automation'] } };
    const { sessionId } = await send('POST', '/session', { capabilities: { alwaysMatch } });
    return `/session/${sessionId}`;
  }

  const session = await startSession().catch(async (error) => {
    await stop();
    throw error;
  });
  const command = (name, body) => send('POST', `${session}/${name}`, body);
  const perform = (type, actions) => command('actions', { actions: [{ id: type, type, actions }] });

  return {
    goto: (url) => command('url', { url }),
    reload: () => command('refresh', {}),
    evaluate: (action, ...args) =>
      command('execute/sync', { script: `return (${action})(...arguments)`, args }),
    clickAt: (point) =>
      perform('pointer', [
        { type: 'pointerMove', ...point },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ]),
    press(...keys) {
      const values = keys.map((key) => KEYS[key] ?? key);
      return perform('key', [
        ...values.map((value) => ({ type: 'keyDown', value })),
        ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
      ]);
    },
    close: () => send('DELETE', session).finally(stop),
  };
}
