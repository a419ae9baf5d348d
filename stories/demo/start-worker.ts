import { setupWorker } from 'msw/browser';

export async function startWorker() {
  const worker = setupWorker();
  // Relative to the base, so that the built site works from any folder.
  const url = `${import.meta.env.BASE_URL}mockServiceWorker.js`;
  await worker.start({ serviceWorker: { url }, onUnhandledRequest: 'bypass', quiet: true });
  return worker;
}
