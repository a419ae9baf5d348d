import type { Mutation, MutationCache } from '@tanstack/react-query';
import { callOffRetries, usesRetryWrite } from '../../retry-options';
import { writeOf, type Write } from './write';

// Query cannot cancel a mutation, and takes the function from its latest options at each try.

/** Makes the retries of `retryWrite` send what failed, whatever a later render closes over. */
export function pinRetries({ mutation, sentWith, isAbandoned }: Write): void {
  if (usesRetryWrite(sentWith) && !isAbandoned) {
    pinFunction(mutation, sentWith.mutationFn);
  }
}

/** Ends each retry of `retryWrite` that is still to come unsent, with the failure before it. */
export function abandonRetries(cache: MutationCache): void {
  const running = cache.findAll({ status: 'pending' }).map(writeOf);
  running.filter(({ sentWith }) => usesRetryWrite(sentWith)).forEach(abandon);
}

function abandon(write: Write) {
  const { mutation } = write;
  const { mutationFn } = mutation.options;
  write.isAbandoned = true;
  write.hasLostRetry = true;
  pinFunction(mutation, async (...args) => {
    const { failureCount, failureReason } = mutation.state;
    // A mutation that signs out may clear the client before its first try.
    if (failureCount === 0) {
      return mutationFn?.(...args);
    }
    callOffRetries(failureReason);
    throw failureReason as Error;
  });
}

/** The other options, such as `onSuccess`, still follow each render. */
function pinFunction(mutation: Mutation, mutationFn: Mutation['options']['mutationFn']) {
  mutation.options = { ...mutation.options, mutationFn };
  mutation.setOptions = (options) => {
    mutation.options = { ...options, mutationFn };
  };
}
