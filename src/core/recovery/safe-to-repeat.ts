import type { ApiError } from '../error/api-error';

const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE'];

/** Whether the failed request can be sent again without its write happening twice. */
export function isSafeToRepeat({ status, request }: ApiError): boolean {
  return (
    status === 429 ||
    !!request?.idempotencyKey ||
    IDEMPOTENT_METHODS.includes(request?.method ?? '')
  );
}
