import type { ApiError } from '../core/error/api-error';

/** What support needs to find a failure. It is for engineers, so it is never translated. */
export function supportReport(
  error: ApiError,
  requestIds: readonly (string | undefined)[] = [error.requestId],
): string {
  const lines = {
    Code: error.code,
    Status: error.status,
    Method: error.request?.method,
    'Request ID': requestIds.filter(Boolean).join('\n  '),
    Time: new Date(error.receivedAt).toJSON(),
    Message: error.serverMessage,
    Body: error.bodyProblem,
    Details: JSON.stringify(error.details, null, 2),
  };
  return Object.entries(lines)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}: ${value}`)
    .join('\n');
}
