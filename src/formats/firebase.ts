import type { ErrorFormat } from '../core/error/types';
import { textAt, valueAt } from './lookup';

/**
 * Firebase Authentication: the code stands in the message, as in "WEAK_PASSWORD : Too short".
 *
 * @example
 * registerFormats([firebaseFormat]);
 */
export const firebaseFormat: ErrorFormat = ({ body, status }) => {
  if (valueAt(body, 'error', 'code') !== status) {
    return undefined;
  }
  const match = /^([A-Z][A-Z_]+)(?: : (.+))?$/.exec(textAt(body, 'error', 'message') ?? '');
  return match ? { code: match[1], serverMessage: match[2] ?? '', formErrors: [] } : undefined;
};
