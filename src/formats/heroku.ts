import type { ErrorFormat } from '../core/error/types';
import { textAt, valueAt } from './lookup';

/**
 * Heroku and DigitalOcean: the code is called `id`.
 *
 * @example
 * registerFormats([herokuFormat]);
 */
export const herokuFormat: ErrorFormat = ({ body }) => {
  const id = textAt(body, 'id') ?? '';
  const hasCode = valueAt(body, 'code') ?? valueAt(body, 'error');
  return !hasCode && textAt(body, 'message') && /^[a-z_]+$/.test(id) ? { code: id } : undefined;
};
