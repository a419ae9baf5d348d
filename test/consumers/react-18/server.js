import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { ApiError } from 'react-error-envelope/core';
import { App } from './dist/app.js';

const de = createRequire(import.meta.url)('react-error-envelope/locales/de.json');

function pageFor(path) {
  const fields = [{ path: 'email', code: 'taken', message: 'Taken.' }];
  const props = {
    language: 'de',
    locales: path === '/handed-over' ? { de } : undefined,
    outage: new ApiError('', { status: 503, requestId: 'req-18', retryAfterMs: 2000 }).toJSON(),
    rejection: new ApiError('', { status: 422, fields }).toJSON(),
  };
  return `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/client.css">
    <div id="root">${renderToString(createElement(App, props))}</div>
    <script type="application/json" id="props">${JSON.stringify(props)}</script>
    <script type="module" src="/client.js"></script>`;
}

createServer(({ url }, response) => {
  const file = `dist/${basename(url)}`;
  const type = { js: 'text/javascript', css: 'text/css' }[url.split('.').pop()];
  response.setHeader('Content-Type', type ?? 'text/html');
  response.end(type && existsSync(file) ? readFileSync(file) : pageFor(url));
}).listen(process.argv[2], '127.0.0.1');
