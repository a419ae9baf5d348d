import type { ApiError } from '../../../core/error/api-error';
import type { Access, Failure } from './toast-state';

const READING_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/**
 * What failures must have in common to share a toast: all that the reader would be told, and
 * whether its one retry would read or write.
 */
export function mergeKeyOf({ error, options }: Failure): string {
  return JSON.stringify([
    options.id,
    options.notice,
    options.title,
    options.access ?? accessOf(error),
    error.retryable,
    error.status,
    error.code,
    error.message,
    error.formErrors,
    error.fields,
  ]);
}

function accessOf({ request }: ApiError): Access | undefined {
  if (!request?.method) {
    return undefined;
  }
  return READING_METHODS.includes(request.method.toUpperCase()) ? 'read' : 'write';
}
