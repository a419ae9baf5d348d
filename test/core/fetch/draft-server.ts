import { text } from 'node:stream/consumers';
import { serve } from '../../support/server';

export interface Reply {
  status: number;
  body?: object | string;
  headers?: Record<string, string>;
}

/** What befalls one request. With none of these, it is applied and answered. */
export interface Fate {
  /** Sent before the key is looked at. */
  gate?: Reply;
  /** Sent in place of applying the write, and stored under its key. */
  refusal?: Reply;
  /** The connection drops before the server has seen the request, or once it has done the work. */
  lose?: 'request' | 'response';
  /** Called once the work has begun. The work then lasts until `finish()`. */
  stall?: () => void;
  /** The write is applied, and answered with a 303 to a page that has this status. */
  redirectTo?: number;
}

export const OUTSTANDING: Reply = {
  status: 409,
  headers: { 'Content-Type': 'application/problem+json' },
  body: {
    type: 'https://api.example.com/docs/idempotency',
    title: 'A request is outstanding for this Idempotency-Key',
  },
};

const KEY_REUSED: Reply = { status: 422, body: { title: 'Idempotency-Key is already used' } };

/**
 * A loopback server that follows the Idempotency-Key draft. It replays the stored result of a key,
 * answers 409 while the first request runs, and 422 if the key comes with another request.
 */
export async function startDraftServer({ whileRunning = OUTSTANDING } = {}) {
  const results = new Map<string, { request: string; reply?: Reply }>();
  const stalled: (() => void)[] = [];
  const server = {
    url: '',
    /** The fates of the next writes, in turn. */
    fates: [] as Fate[],
    /** If set, any other `Authorization` gets a 401. */
    token: undefined as string | undefined,
    received: [] as { key?: string; headers: Record<string, unknown> }[],
    applied: [] as {
      method: string;
      path: string;
      body: string;
      workspace?: string;
      trace: string;
    }[],
    finish: () => stalled.splice(0).forEach((complete) => complete()),
    reset() {
      results.clear();
      stalled.length = 0;
      Object.assign(server, { fates: [], received: [], applied: [], token: undefined });
    },
  };

  function execute(write, key: string | undefined, fate: Fate): Reply | undefined {
    const request = JSON.stringify([write.method, write.path, write.body]);
    const known = key && results.get(key);
    if (known) {
      return known.request === request ? (known.reply ?? whileRunning) : KEY_REUSED;
    }

    const result: { request: string; reply?: Reply } = { request };
    if (key) {
      results.set(key, result);
    }
    const complete = () => {
      if (!fate.refusal) {
        server.applied.push(write);
      }
      result.reply = fate.refusal ?? successOf(fate);
    };
    if (fate.stall) {
      stalled.push(complete);
      fate.stall();
    } else {
      complete();
    }
    return result.reply;
  }

  server.url = await serve(async (incoming, outgoing) => {
    const respond = ({ status, body, headers }: Reply) => {
      const isJson = typeof body === 'object';
      const type = isJson ? 'application/json' : 'text/html';
      outgoing.writeHead(status, { ...(body && { 'Content-Type': type }), ...headers });
      outgoing.end(isJson ? JSON.stringify(body) : body);
    };
    const { method, url: path = '', headers } = incoming;
    if (method === 'GET') {
      return respond({ status: Number(path.split('/').at(-1)) });
    }

    const body = await text(incoming);
    const key = headers['idempotency-key'] as string | undefined;
    server.received.push({ key, headers });
    if (server.token && headers.authorization !== server.token) {
      return respond({ status: 401 });
    }
    const fate = server.fates.shift() ?? {};
    if (fate.lose === 'request') {
      return incoming.socket.destroy();
    }
    const write = {
      method,
      path,
      body,
      workspace: headers['x-workspace'],
      trace: headers.traceparent,
    };
    const reply = fate.gate ?? execute(write, key, fate);
    if (fate.lose === 'response') {
      return incoming.socket.destroy();
    }
    if (reply) {
      respond(reply);
    }
  });
  return server;
}

function successOf({ redirectTo }: Fate): Reply {
  if (redirectTo) {
    return { status: 303, headers: { Location: `/pages/${redirectTo}` } };
  }
  return { status: 200, body: {} };
}
