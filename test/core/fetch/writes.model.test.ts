import fc from 'fast-check';
import { createFetch } from 'react-error-envelope/core';
import { expect, it } from 'vitest';
import { startDraftServer, type Fate } from './draft-server';

const DECLINED = { status: 422, body: { errors: { amount: ['is too high'] } } };

/** What the network and the server do to one press. */
const MISHAPS: Record<string, Fate> = {
  none: {},
  'request lost': { lose: 'request' },
  'response lost': { lose: 'response' },
  'forgery check': { gate: { status: 403, body: { message: 'CSRF token mismatch.' } } },
  'not found': { gate: { status: 404 } },
  'quota used up': { gate: { status: 429, body: { code: 'quota_exceeded' } } },
  'rate limit': { gate: { status: 429 } },
  outage: { gate: { status: 503 } },
  refusal: { refusal: DECLINED },
  'refusal lost': { refusal: DECLINED, lose: 'response' },
  'redirect to a 200': { redirectTo: 200 },
  'redirect to a 401': { redirectTo: 401 },
  'redirect to a 404': { redirectTo: 404 },
};

const press = fc.record({
  // A POST places an order. A PATCH changes one setting, so another value is an edit.
  method: fc.constantFrom('POST', 'PATCH'),
  value: fc.constantFrom('a', 'b'),
  workspace: fc.oneof({ weight: 4, arbitrary: fc.constant('1') }, fc.constant('2')),
  mishap: fc.constantFrom(...Object.keys(MISHAPS), 'abort', 'abort and press again'),
  tokenExpires: fc.oneof({ weight: 4, arbitrary: fc.constant(false) }, fc.constant(true)),
  serverCatchesUp: fc.boolean(),
});

/**
 * A reader who knows nothing of keys. To press for the same thing again is the same intention,
 * until the reader has seen it succeed or be refused, or has chosen another value for the setting.
 */
function createReader(server) {
  const open = new Map<string, { id: number; slot: string }>();
  const intentions: { id: number; sawSuccess?: boolean; sawRefusal?: boolean }[] = [];
  let token = (server.token = 'token 0');
  let presses = 0;
  const api = createFetch({
    idempotencyKeys: true,
    refreshAuth: () => ({ Authorization: (token = server.token) }),
  });

  function intend({ method, value, workspace }) {
    const wish = `${method} ${workspace} ${value}`;
    const slot = method === 'PATCH' ? `${method} ${workspace}` : wish;
    for (const [other, intention] of open) {
      if (intention.slot === slot && other !== wish) {
        open.delete(other);
      }
    }
    if (!open.has(wish)) {
      const intention = { id: intentions.length, slot };
      intentions.push(intention);
      open.set(wish, intention);
    }
    return { wish, intention: intentions[open.get(wish)!.id]! };
  }

  async function send(step, signal?: AbortSignal) {
    const { wish, intention } = intend(step);
    // The kit ignores a trace header, so it can carry the truth to the server's log.
    const traceparent = `${intention.id}-${presses++}`;
    const headers = { Authorization: token, 'X-Workspace': step.workspace, traceparent };
    const init = { method: step.method, body: step.value, headers, signal };
    const { ok, status } = await api(`${server.url}/${step.method}`, init).catch((error) => error);
    if (ok || status === 422) {
      Object.assign(intention, { sawSuccess: ok, sawRefusal: !ok });
      open.delete(wish);
    }
  }

  return { intentions, send };
}

async function play(server, reader, step) {
  if (step.tokenExpires) {
    server.token += '+';
  }
  if (step.serverCatchesUp) {
    server.finish();
  }
  const controller = new AbortController();
  let secondPress;
  const stall = () => {
    controller.abort();
    if (step.mishap === 'abort and press again') {
      secondPress = reader.send(step);
    }
  };
  server.fates = [MISHAPS[step.mishap] ?? { stall }];
  await reader.send(step, controller.signal);
  await secondPress;
}

it('applies no intention twice and swallows none, whatever happens on the way', async () => {
  const server = await startDraftServer();
  const property = fc.asyncProperty(
    fc.array(press, { minLength: 1, maxLength: 14, size: 'max' }),
    async (steps) => {
      server.reset();
      const reader = createReader(server);
      for (const step of steps) {
        await play(server, reader, step);
      }
      server.finish();

      for (const { id, sawSuccess, sawRefusal } of reader.intentions) {
        const times = server.applied.filter(({ trace }) => trace.startsWith(`${id}-`)).length;
        expect(times, `intention ${id} was applied twice`).toBeLessThan(2);
        if (sawSuccess) {
          expect(times, `intention ${id} was swallowed`).toBe(1);
        }
        if (sawRefusal) {
          expect(times, `intention ${id} was applied, but shown as refused`).toBe(0);
        }
      }
    },
  );
  await fc.assert(property, { seed: 9110, numRuns: 150 });
}, 120_000);
