import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const page = (scene) => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Shop</title>
  <link rel="stylesheet" href="/app.css" />
  <div id="root" data-scene="${scene}"></div>
  <script src="/app.js"></script>
</html>`;

/** About as long as a real request, so that a retry's button is busy for a moment. */
const LATENCY_MS = 200;

/** Serves the case that `show` was last given: its scene as the page, its answer at `/api`. */
export async function serveApp() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('app.jsx', import.meta.url))],
    outdir: 'app',
    write: false,
    bundle: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const [script, styles] = outputFiles.map(({ text }) => text);
  let current;

  const server = createServer((request, response) => {
    const send = (type, body) => response.setHeader('Content-Type', type).end(body);
    response.setHeader('Cache-Control', 'no-store');
    if (request.url === '/app.js') {
      send('text/javascript', script);
    } else if (request.url === '/app.css') {
      send('text/css', styles);
    } else if (request.url === '/api') {
      const { status, headers, body = {} } = current.answer;
      response.statusCode = status;
      response.setHeaders(new Headers(headers));
      setTimeout(() => send('application/json', JSON.stringify(body)), LATENCY_MS);
    } else {
      send('text/html', page(current.scene));
    }
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');

  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    show: (next) => (current = next),
  };
}
