import type { ErrorFormat } from '../core/error/types';
import { listAt, textAt } from './lookup';
import { sortByPath } from './sort-by-path';

/**
 * Okta: sentences are called `errorSummary`, and that of a cause starts with its field.
 *
 * @example
 * registerFormats([oktaFormat]);
 */
export const oktaFormat: ErrorFormat = ({ body }) => {
  const serverMessage = textAt(body, 'errorSummary');
  if (!serverMessage) {
    return undefined;
  }
  const issues = listAt(body, 'errorCauses').map((cause) => {
    const summary = textAt(cause, 'errorSummary') ?? '';
    const [, path = '', message = summary] = /^([\w.]+): (.+)/s.exec(summary) ?? [];
    return { path, message };
  });
  return { serverMessage, ...sortByPath(issues) };
};
