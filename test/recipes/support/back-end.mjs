import { json, text } from 'node:stream/consumers';

const routes = new Map();

/** What a test can ask of the back end. */
const CONTROLS = {
  /** Answers a path in this way from now on. */
  '/answer'({ path, reply }) {
    routes.set(path, { reply, received: routes.get(path)?.received ?? [] });
  },
  /** The bodies of the requests that a path has had. */
  '/received': ({ path }) => routes.get(path).received,
  '/forget': () => routes.clear(),
};

async function control(request, response) {
  const result = CONTROLS[request.url](await json(request));
  response.end(JSON.stringify(result ?? null));
}

async function respond(request, response, next) {
  const route = routes.get(request.url);
  if (!route) {
    next();
    return;
  }
  const count = route.received.push(await text(request));
  if (route.reply.isDropped) {
    response.destroy();
    return;
  }
  const { status = 200, headers, body = {} } = route.reply;
  const requestId = `req-${count}`;
  response.writeHead(status, {
    'Content-Type': 'application/json',
    'Cache-Control': 'no-store',
    'X-Request-Id': requestId,
    ...headers,
  });
  const sent = typeof body === 'string' ? body : JSON.stringify(body);
  response.end(sent.replaceAll('$requestId', requestId));
}

/** Serves `/api` from the loopback server that serves the page, so recipes use plain paths. */
export const backEnd = {
  name: 'back-end',
  configureServer(server) {
    server.middlewares.use(respond);
    server.middlewares.use('/back-end', control);
  },
};
