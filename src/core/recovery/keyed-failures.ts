import type { ApiError } from '../error/api-error';
import { shared } from '../shared-state';

/** What `createFetch` and `retryWrite` tell each other about a failed attempt with the kit's key. */
export interface KeyedFailure {
  /** No earlier attempt carried its key. */
  readonly isKeyNew: boolean;
  /** The kit, and not the reader, is about to send it again. */
  isRetryDue: boolean;
}

export const keyedFailures = shared('keyedFailures', () => new WeakMap<ApiError, KeyedFailure>());
