import { HTML } from './open-scene.mjs';

// What the server can do with a request.

export const REQUEST_ID = 'req_7Hq2';

export const succeed = (response) => response.end('Three orders.');

export const refuse = (status, error) => (response) =>
  response
    .writeHead(status, { 'Content-Type': 'application/json', 'X-Request-ID': REQUEST_ID })
    .end(JSON.stringify({ error }));

export const outage = refuse(503);

export const staySilent = () => {};

/** Sends the start of a body, and enough of it that no engine waits to sniff its type. */
export const stall =
  (status = 200) =>
  (response) =>
    response
      .writeHead(status, { 'Content-Type': 'application/json', 'Content-Length': 9999 })
      .write(' '.repeat(2000));

/** What a single-page app's host sends for a file that a deploy has removed. */
export const sendPage = (response) => response.setHeader('Content-Type', 'text/html').end(HTML);
