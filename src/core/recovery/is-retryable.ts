import { isInProgressCode, isQuotaCode } from '../error/codes';
import { isTransient } from '../error/kind';
import type { ErrorKind } from '../error/types';

interface RetrySigns {
  kind: ErrorKind;
  code: string;
  reason?: string | undefined;
  retryAfterMs?: number | undefined;
}

/** Whether trying again can help, where the server does not say. */
export function isRetryable({ kind, code, reason, retryAfterMs }: RetrySigns): boolean {
  if (reason === 'quota_exceeded' || isQuotaCode(code)) {
    return retryAfterMs !== undefined;
  }
  if (reason === 'in_progress' || isInProgressCode(code)) {
    return true;
  }
  return isTransient(kind);
}
