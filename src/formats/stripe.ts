import type { ErrorFormat } from '../core/error/types';
import { textAt } from './lookup';

/**
 * Stripe, and the APIs modelled on it: headers say whether and when to try again.
 *
 * @example
 * registerFormats([stripeFormat]);
 */
export const stripeFormat: ErrorFormat = ({ body, headers }) => {
  const shouldRetry = headers.get('stripe-should-retry') ?? headers.get('x-should-retry');
  const isInUse = textAt(body, 'error', 'code') === 'idempotency_key_in_use';
  const retryable = shouldRetry ? shouldRetry === 'true' : isInUse || undefined;
  const retryAfterMs = Number(headers.get('retry-after-ms')) || undefined;
  return retryable === undefined && !retryAfterMs ? undefined : { retryable, retryAfterMs };
};
