import type { ErrorFormat } from '../core/error/types';
import { textAt } from './lookup';

/**
 * Salesforce: the first of a list of errors gives the code, also where it names fields.
 *
 * @example
 * registerFormats([salesforceFormat]);
 */
export const salesforceFormat: ErrorFormat = ({ body }) => {
  const code = textAt(body, 0, 'errorCode');
  if (!code) {
    return undefined;
  }
  const kind = code === 'REQUEST_LIMIT_EXCEEDED' ? 'rate_limited' : undefined;
  return { code, kind, serverMessage: textAt(body, 0, 'message') };
};
