import { serve } from '../../support/server';

/** Stands for what the reader typed. Every request carries it, and no error may. */
export const TYPED = 'typed-by-the-reader';

export const json = { note: TYPED };

export const post = { method: 'POST', body: JSON.stringify(json) };

export const query = 'query Orders($note: String) { orders(note: $note) }';

/** Long enough for the request to leave, and short enough to wait for. */
export const timeout = 50;

/** A `fetch` for clients that take no signal of their own. */
export const fetchWith = (signal) => (input, init) => fetch(input, { ...init, signal });

/** Whatever a client has for a failure, whether it throws or returns that. */
export const outcomeOf = (sent) => Promise.resolve(sent).catch((thrown) => thrown);

const headers = { 'X-Request-ID': 'h-1', 'Retry-After': '2' };

/** Starts a server that gives every request this answer. */
export const answering = (status, body, type = 'application/json') =>
  serve((_, response) =>
    response.writeHead(status, { ...headers, 'Content-Type': type }).end(body),
  );
