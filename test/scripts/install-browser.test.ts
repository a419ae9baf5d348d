import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { installBrowser } from '../../scripts/install-browser.mjs';

let folder;
let said;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'install-browser-'));
  said = vi.spyOn(console, 'log').mockImplementation(() => {});
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  said.mockRestore();
});

const findInstalled = () => ['first', 'second'].map((name) => join(folder, name)).find(existsSync);
const working = (name) => ({ name, canRun: () => true, command: `mkdir "${join(folder, name)}"` });
const failing = (name) => ({ name, canRun: () => true, command: `exit 1` });

it('takes the first source that works, and says so', () => {
  const path = installBrowser(findInstalled, [working('first'), working('second')]);
  expect(path).toBe(join(folder, 'first'));
  expect(said.mock.calls).toEqual([[expect.stringContaining('Getting one from first')]]);
});

it.each([
  ['fails', () => failing('first')],
  ['cannot run here', () => ({ ...working('first'), canRun: () => false })],
])('goes on to the next source where one %s', (_, first) => {
  expect(installBrowser(findInstalled, [first(), working('second')])).toBe(join(folder, 'second'));
});

it('fails with the commands to run where none works', () => {
  expect(() => installBrowser(findInstalled, [failing('first')])).toThrow(/exit 1 +# from first/);
});
