import type english from '../../locales/en.json';
import type { KnownCode } from '../core/error/codes';

interface CodeText {
  /** The entry under `codes` in a locale. Without one, the text of the error's kind fits. */
  key?: keyof typeof english.codes;
  /** The code says no more than its kind, so a sentence from the server is worth more. */
  broad?: true;
}

const BY_KIND: CodeText = {};
const BROAD: CodeText = { broad: true };

/** The code of the notice that Query has paused work. No server sends it. */
export const OFFLINE_CODE = 'waiting_for_connection';

// `app_error` has no text: it stands for any business rule, which only the server can explain.
type WordedCode = Exclude<KnownCode, 'app_error'> | typeof OFFLINE_CODE;

const CODE_TEXTS: Record<WordedCode, CodeText> = {
  VALIDATION: { key: 'validation', broad: true },
  validation_error: { key: 'validation', broad: true },
  invalid_request: BROAD,
  invalid_credentials: { key: 'wrongCredentials' },
  period_closed: { key: 'periodClosed' },

  AUTH_MISSING: BY_KIND,
  unauthorized: BY_KIND,
  AUTH_INVALID: { key: 'sessionExpired' },
  authentication_failed: { key: 'sessionExpired' },
  invalid_token: { key: 'sessionExpired' },

  FORBIDDEN: BROAD,
  forbidden: BROAD,
  permission_denied: BROAD,
  SCOPE_DENIED: { key: 'scopeDenied' },
  subscription_required: { key: 'subscriptionRequired' },
  theme_premium_required: { key: 'premiumTheme' },

  NOT_FOUND: BROAD,
  not_found: BROAD,
  CONFLICT: BROAD,
  conflict: BROAD,

  IDEMPOTENCY_MISMATCH: { key: 'keyMismatch' },
  idempotency_key_conflict: { key: 'keyMismatch' },
  IDEMPOTENCY_IN_PROGRESS: { key: 'inProgress' },
  idempotency_key_in_progress: { key: 'inProgress' },
  invalid_idempotency_key: { key: 'badKey' },

  rate_limited: BY_KIND,
  quota_exceeded: { key: 'quotaExceeded' },
  service_unavailable: BY_KIND,

  INTERNAL: BY_KIND,
  internal_error: BY_KIND,
  server_error: BY_KIND,
  NOT_IMPLEMENTED: { key: 'notImplemented' },
  workflow_crashed: { key: 'workflowCrashed' },
  deploy_failed: { key: 'deployFailed', broad: true },
  dev_deploy_failed: { key: 'devDeployFailed', broad: true },
  rollback_failed: { key: 'rollbackFailed', broad: true },
  promote_failed: { key: 'promoteFailed', broad: true },
  hook_error: { key: 'hookFailed', broad: true },

  chunk_load_failed: { key: 'chunkFailed' },
  waiting_for_connection: { key: 'offline' },
};

/** How the kit words a code, if it knows that code. */
export function codeText(code: string): CodeText | undefined {
  return Object.hasOwn(CODE_TEXTS, code) ? CODE_TEXTS[code as WordedCode] : undefined;
}
