import type { ErrorFormat } from '../core/types';

/** Stripe, and the APIs modelled on it: a header says whether trying again can help. */
export const stripeFormat: ErrorFormat = ({ headers }) => {
  const shouldRetry = headers.get('stripe-should-retry') ?? headers.get('x-should-retry');
  return shouldRetry ? { retryable: shouldRetry === 'true' } : undefined;
};
