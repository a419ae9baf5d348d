import { text } from 'node:stream/consumers';
import { createErrorResponse, type ErrorResponseOptions } from 'react-error-envelope/testing';
import { serve } from '../../support/server';

export interface Received {
  method: string;
  path: string;
  headers: Record<string, string | string[] | undefined>;
  key: string | undefined;
  body: string;
  at: number;
}

/** A status, an error to build, a success's JSON text, or a connection that drops. */
export type Answer = number | ErrorResponseOptions | string | typeof LOST;
type Answerer = (request: Received) => Answer | Promise<Answer>;

export const LOST = Symbol('lost');

/** A loopback server that keeps what it receives. Its answers come in turn, and the last repeats. */
export async function startApi(...answers: (Answer | Answerer)[]) {
  const requests: Received[] = [];
  const url = await serve(async (incoming, outgoing) => {
    const { method = '', url: path = '', headers } = incoming;
    const key = headers['idempotency-key'] as string | undefined;
    const request = { method, path, headers, key, body: await text(incoming), at: Date.now() };
    const count = requests.push(request);
    const next = answers.length > 1 ? answers.shift()! : answers[0]!;
    const answer = typeof next === 'function' ? await next(request) : next;
    if (answer === LOST) return void incoming.socket.destroy();

    const response = toResponse(answer, `req-${count}`);
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(await response.text());
  });
  return {
    url,
    requests,
    keys: () => requests.map(({ key }) => key),
    answer: (...next: (Answer | Answerer)[]) => void (answers = next),
  };
}

function toResponse(answer: Exclude<Answer, typeof LOST>, requestId: string) {
  if (typeof answer === 'string') return Response.json(answer);
  if (typeof answer === 'object') return createErrorResponse({ requestId, ...answer });
  if (answer >= 400) return createErrorResponse({ requestId, status: answer });
  return new Response(null, { status: answer });
}
