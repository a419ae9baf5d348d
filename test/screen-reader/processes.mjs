import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

const running = new Set();

/** Starts a program as a process group, so that whatever it starts in turn ends with it. */
export function start(program, args, env) {
  const child = spawn(program, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  child.stdout.resume();
  running.add(child);
  return child;
}

/** Ends all that was started, the latest first. */
export async function stopAll() {
  for (const child of [...running].reverse()) {
    running.delete(child);
    // Asked first, so that Xvfb removes its socket.
    for (const signal of ['SIGTERM', 'SIGKILL']) {
      signalGroup(child, signal);
      await waitFor(() => hasEnded(child), { timeoutMs: 2000 });
    }
  }
}

function signalGroup({ pid }, signal) {
  try {
    process.kill(-pid, signal);
  } catch {
    // The whole group has ended already.
  }
}

const hasEnded = (child) => child.exitCode !== null || child.signalCode !== null;

/** Whether the condition came true in time. */
export async function waitFor(condition, { timeoutMs }) {
  const deadline = Date.now() + timeoutMs;
  while (!condition()) {
    if (Date.now() > deadline) {
      return false;
    }
    await sleep(50);
  }
  return true;
}

/** Waits for a program to be ready, and fails with what it printed if it ends instead. */
export async function started(child, isReady) {
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  await waitFor(() => isReady(output) || hasEnded(child), { timeoutMs: 120_000 });
  if (!isReady(output)) {
    throw new Error(`${child.spawnfile} did not start. ${output}`);
  }
  return output.trim();
}
