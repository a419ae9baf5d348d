import { readListedSentence } from '../core/body/fields/field-sentences';
import type { ErrorFormat } from '../core/error/types';
import { isString } from '../core/guards';
import { listAt, valueAt } from './lookup';
import { sortByPath } from './sort-by-path';

/**
 * NestJS's `ValidationPipe`: sentences that start with the field's path. The default reader finds
 * the same.
 *
 * @example
 * registerFormats([nestFormat]);
 */
export const nestFormat: ErrorFormat = ({ body }) => {
  const status = valueAt(body, 'statusCode');
  const messages = listAt(body, 'message').filter(isString);
  if (messages.length === 0 || (status !== 400 && status !== 422)) {
    return undefined;
  }
  return sortByPath(
    messages.map((message) => readListedSentence(message) ?? { path: '', message }),
  );
};
