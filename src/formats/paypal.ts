import type { ErrorFormat } from '../core/error/types';
import { textAt } from './lookup';

/**
 * PayPal: the id to quote is the `debug_id`.
 *
 * @example
 * registerFormats([paypalFormat]);
 */
export const paypalFormat: ErrorFormat = ({ body, headers }) => {
  const requestId = textAt(body, 'debug_id') ?? headers.get('paypal-debug-id');
  return requestId ? { requestId } : undefined;
};
