import type { ApiError } from '../error/api-error';
import { isIdempotencyCode } from '../error/codes';

export type Action = 'retry' | 'signIn' | 'upgrade' | 'refetch' | 'reload';
export type ActionHandlers = { [Name in Action]?: (() => unknown) | undefined };

const HELPS: Record<Action, (error: ApiError) => boolean> = {
  reload: ({ code }) => code === 'chunk_load_failed',
  retry: ({ retryable }) => retryable,
  // Whoever typed a wrong password is already signing in.
  signIn: ({ kind, code }) => kind === 'unauthenticated' && code !== 'invalid_credentials',
  upgrade: ({ kind }) => kind === 'payment_required',
  refetch: ({ kind, fields, code }) =>
    kind === 'conflict' && !fields.length && !isIdempotencyCode(code),
};

/** The actions that can help with an error, and that have a handler. */
export function offeredActions(error: ApiError, handlers: ActionHandlers): Action[] {
  return (Object.keys(HELPS) as Action[]).filter(
    (action) => handlers[action] && HELPS[action](error),
  );
}
