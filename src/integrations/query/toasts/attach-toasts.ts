import type { QueryClient } from '@tanstack/react-query';
import { shared } from '../../../core/shared-state';
import { createFailureToasts } from './failure-toasts';
import { watchOffline } from './watch-offline';
import { watchQueries } from './watch-queries';
import { abandonRetries } from './writes/guard-retries';
import { watchMutations } from './writes/watch-mutations';

interface Attachment {
  users: number;
  stop: () => void;
}

const attachments = shared('queryToasts', () => new WeakMap<QueryClient, Attachment>());

/** Watches a client until the result is called, and only once however many components ask. */
export function attachToasts(client: QueryClient): () => void {
  const attachment = attachments().get(client) ?? { users: 0, stop: watchClient(client) };
  attachments().set(client, attachment);
  attachment.users += 1;

  return () => {
    attachment.users -= 1;
    if (attachment.users === 0) {
      attachments().delete(client);
      attachment.stop();
      abandonUnlessWatched(client);
    }
  };
}

/** StrictMode, and a page that takes over from another, attach again in the same commit. */
function abandonUnlessWatched(client: QueryClient) {
  queueMicrotask(() => {
    if (!attachments().has(client)) {
      abandonRetries(client.getMutationCache());
    }
  });
}

function watchClient(client: QueryClient): () => void {
  const toasts = createFailureToasts();
  const stops = [
    watchQueries(client.getQueryCache(), toasts),
    watchMutations(client, toasts),
    watchOffline(client),
    toasts.stop,
  ];
  return () => stops.forEach((stop) => stop());
}
