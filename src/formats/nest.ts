import { isString } from '../core/guards';
import type { ErrorFormat } from '../core/error/types';
import { listAt, valueAt } from './lookup';
import { sortByPath } from './sort-by-path';

const LEADING_PATH = /^[a-z][\w.]*(?= (must|should|has to) )/;

/** NestJS's `ValidationPipe`: a list of sentences, most of which start with the field's path. */
export const nestFormat: ErrorFormat = ({ body }) => {
  const status = valueAt(body, 'statusCode');
  const messages = listAt(body, 'message').filter(isString);
  if (messages.length === 0 || (status !== 400 && status !== 422)) return undefined;
  return sortByPath(
    messages.map((message) => ({ path: LEADING_PATH.exec(message)?.[0] ?? '', message })),
  );
};
