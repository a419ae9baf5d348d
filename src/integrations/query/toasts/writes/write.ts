import type { Mutation, MutationObserver } from '@tanstack/react-query';
import { shared } from '../../../../core/shared-state';
import { titleOf } from '../toast-meta';
import type { Origin } from './watch-presses';

/** The observer behind one `useMutation`. */
export type Hook = Pick<MutationObserver, 'hasListeners' | 'getCurrentResult'>;

/** A mutation, and what is known of how it was sent. */
export interface Write {
  mutation: Mutation;
  /** The options as they were when its request went out. */
  sentWith: Mutation['options'];
  hook?: Hook;
  origin?: Origin;
  /** Whether its retry is gone for good, since a rerun could do what the reader does not expect. */
  hasLostRetry: boolean;
  /** Whether its client was cleared or replaced while it ran. */
  isAbandoned?: boolean;
  /** Whether it needs no toast any more. */
  isSettled: boolean;
}

const knownWrites = shared('writes', () => new WeakMap<Mutation, Write>());

export function writeOf(mutation: Mutation): Write {
  const write = knownWrites().get(mutation) ?? {
    mutation,
    sentWith: mutation.options,
    // Of one that failed unwatched, nobody knows whether it was the write or a callback that threw.
    hasLostRetry: mutation.state.status === 'error',
    isSettled: false,
  };
  knownWrites().set(mutation, write);
  return write;
}

/** Whether its toast says what its retry would do. */
export function isNamed(write: Write): boolean {
  return titleOf(write.sentWith) !== undefined;
}

/**
 * Sends a write again as it was first sent. Query gives a pending mutation the options of each
 * render, whose `mutationFn` may close over another item by then.
 */
export function rerun({ mutation, sentWith }: Write): Promise<unknown> {
  mutation.setOptions(sentWith);
  mutation.setOptions = () => {};
  return mutation.execute(mutation.state.variables);
}
