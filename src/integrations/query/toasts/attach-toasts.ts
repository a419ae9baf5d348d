import type { QueryClient } from '@tanstack/react-query';
import { shared } from '../../../core/shared-state';
import { createFailureToasts } from './failure-toasts';
import { watchMutations } from './watch-mutations';
import { watchOffline } from './watch-offline';
import { watchQueries } from './watch-queries';

const attachments = shared(
  'queryToasts',
  () => new WeakMap<QueryClient, { users: number; stops: (() => void)[] }>(),
);

/** Watches a client until the result is called, and only once however many components ask. */
export function attachToasts(client: QueryClient): () => void {
  const attachment = attachments().get(client) ?? { users: 0, stops: [] };
  attachments().set(client, attachment);

  if (attachment.users++ === 0) {
    const toasts = createFailureToasts();
    attachment.stops = [
      watchQueries(client.getQueryCache(), toasts),
      watchMutations(client, toasts),
      watchOffline(client),
      toasts.stop,
    ];
  }
  return () => {
    if (--attachment.users === 0) for (const stop of attachment.stops) stop();
  };
}
