import { withDefaults } from './defaults';
import { ENVELOPES } from './envelopes';
import type { ErrorDescription, ErrorResponseOptions } from './options';

const toJsonText = (error: ErrorDescription) => JSON.stringify(ENVELOPES[error.envelope](error));

/**
 * Builds the body of an error response, as plain data.
 *
 * @example
 * const body = buildErrorEnvelope({ rules: [{ path: 'email', rule: 'taken' }] });
 */
export function buildErrorEnvelope(options: ErrorResponseOptions = {}): Record<string, unknown> {
  return JSON.parse(toJsonText(withDefaults(options))) as Record<string, unknown>;
}

/**
 * Builds an error `Response`, to return from a mocked `fetch` or an MSW handler.
 *
 * @example
 * http.post('/api/pay', () => createErrorResponse({ reason: 'card_declined' }));
 */
export function createErrorResponse(options: ErrorResponseOptions = {}): Response {
  const error = withDefaults(options);
  const headers = new Headers({
    'Content-Type': 'application/json',
    'X-Request-ID': error.requestId,
  });
  if (error.retryAfterMs !== undefined) {
    headers.set('Retry-After', `${error.retryAfterMs / 1000}`);
  }
  new Headers(error.headers).forEach((value, name) => headers.set(name, value));
  return new Response(toJsonText(error), { status: error.status, headers });
}
