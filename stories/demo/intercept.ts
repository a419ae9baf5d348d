import { setupWorker } from 'msw/browser';
import type { Server } from './server';

const worker = setupWorker();
let started: Promise<unknown> | undefined;

/** Sends the page's requests to a demo server, until the result is called. */
export async function intercept({ handlers }: Server) {
  // Relative to the base, so that the built site works from any folder.
  const url = `${import.meta.env.BASE_URL}mockServiceWorker.js`;
  await (started ??= worker.start({
    serviceWorker: { url },
    onUnhandledRequest: 'bypass',
    quiet: true,
  }));
  worker.use(...handlers);
  return () => worker.resetHandlers();
}
