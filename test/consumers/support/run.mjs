import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../../..', import.meta.url));

// An app must not inherit the settings of this test run, such as NODE_ENV=test.
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_ENV|VITEST|npm_(package|lifecycle|config_local))/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};

/** Runs a command to its end and returns what it printed. A failure throws with that output. */
export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}
