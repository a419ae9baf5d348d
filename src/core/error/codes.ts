/** The codes that the kit knows by name. */
export type KnownCode =
  | 'AUTH_INVALID'
  | 'AUTH_MISSING'
  | 'CONFLICT'
  | 'FORBIDDEN'
  | 'IDEMPOTENCY_IN_PROGRESS'
  | 'IDEMPOTENCY_MISMATCH'
  | 'INTERNAL'
  | 'NOT_FOUND'
  | 'NOT_IMPLEMENTED'
  | 'SCOPE_DENIED'
  | 'VALIDATION'
  | 'app_error'
  | 'authentication_failed'
  | 'chunk_load_failed'
  | 'conflict'
  | 'deploy_failed'
  | 'dev_deploy_failed'
  | 'forbidden'
  | 'hook_error'
  | 'idempotency_key_conflict'
  | 'idempotency_key_in_progress'
  | 'internal_error'
  | 'invalid_credentials'
  | 'invalid_idempotency_key'
  | 'invalid_request'
  | 'invalid_token'
  | 'not_found'
  | 'period_closed'
  | 'permission_denied'
  | 'promote_failed'
  | 'quota_exceeded'
  | 'rate_limited'
  | 'rollback_failed'
  | 'server_error'
  | 'service_unavailable'
  | 'subscription_required'
  | 'theme_premium_required'
  | 'unauthorized'
  | 'validation_error'
  | 'workflow_crashed';

/** Any string. The known codes complete in an editor. */
export type ErrorCode = KnownCode | (string & Record<never, never>);

/** Whether a code is about the request's idempotency key rather than about the data. */
export function isIdempotencyCode(code: string): boolean {
  return /idempoten/i.test(code);
}

/** Whether a code says that an allowance is used up. */
export function isQuotaCode(code: string): boolean {
  return /quota/i.test(code);
}

/** Whether a code says that some work has yet to finish. */
export function isInProgressCode(code: string): boolean {
  return /in.?progress/i.test(code);
}
