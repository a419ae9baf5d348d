import { readValidatorText } from '../core/body/fields/field-sentences';
import type { ErrorFormat } from '../core/error/types';
import { textAt } from './lookup';
import { sortByPath } from './sort-by-path';

/**
 * Fastify's schema validation, which names the fields in its sentence alone. The default reader
 * finds the same.
 *
 * @example
 * registerFormats([fastifyFormat]);
 */
export const fastifyFormat: ErrorFormat = ({ body }) => {
  if (textAt(body, 'code') !== 'FST_ERR_VALIDATION') {
    return undefined;
  }
  const issues = readValidatorText(textAt(body, 'message') ?? '');
  return issues.length > 0 ? sortByPath(issues) : undefined;
};
