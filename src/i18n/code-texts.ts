import type english from '../../locales/en.json';
import type { KnownCode } from '../core/error/codes';
import type { ErrorKind } from '../core/error/types';

interface CodeText {
  /** The entry under `codes` in a locale. Without one, the text of the error's kind fits. */
  key?: keyof typeof english.codes;
  /** Back ends use the code for several things, so the text of a reason is more exact. */
  isVague?: true;
  /** The text fits this kind only: on a 400, `invalid_token` may be about an invitation. */
  onlyFor?: ErrorKind;
  /** What servers send with the code is an exception's message, or advice for a programmer. */
  hidesSentence?: true;
}

const BY_KIND: CodeText = { isVague: true };
const CRASH: CodeText = { isVague: true, hidesSentence: true };
const VALIDATION: CodeText = { key: 'validation', isVague: true };
const BAD_SESSION: CodeText = { key: 'sessionExpired', isVague: true, onlyFor: 'unauthenticated' };
const KEY_MISMATCH: CodeText = { key: 'keyMismatch', hidesSentence: true };
const IN_PROGRESS: CodeText = { key: 'inProgress', hidesSentence: true };

/** The code of the notice that Query has paused work. No server sends it. */
export const OFFLINE_CODE = 'waiting_for_connection';

// `app_error` has no text: it stands for any business rule, which only the server can explain.
type WordedCode = Exclude<KnownCode, 'app_error'> | typeof OFFLINE_CODE;

const CODE_TEXTS: Record<WordedCode, CodeText> = {
  VALIDATION: VALIDATION,
  validation_error: VALIDATION,
  invalid_request: BY_KIND,
  invalid_credentials: { key: 'wrongCredentials' },
  period_closed: { key: 'periodClosed' },

  AUTH_MISSING: BY_KIND,
  unauthorized: BY_KIND,
  AUTH_INVALID: BAD_SESSION,
  authentication_failed: BAD_SESSION,
  invalid_token: BAD_SESSION,

  FORBIDDEN: BY_KIND,
  forbidden: BY_KIND,
  permission_denied: BY_KIND,
  SCOPE_DENIED: { key: 'scopeDenied' },
  subscription_required: { key: 'subscriptionRequired' },
  theme_premium_required: { key: 'premiumTheme' },

  NOT_FOUND: BY_KIND,
  not_found: BY_KIND,
  CONFLICT: BY_KIND,
  conflict: BY_KIND,

  IDEMPOTENCY_MISMATCH: KEY_MISMATCH,
  idempotency_key_conflict: KEY_MISMATCH,
  IDEMPOTENCY_IN_PROGRESS: IN_PROGRESS,
  idempotency_key_in_progress: IN_PROGRESS,
  invalid_idempotency_key: { key: 'badKey', hidesSentence: true },

  rate_limited: BY_KIND,
  quota_exceeded: { key: 'quotaExceeded' },
  service_unavailable: BY_KIND,

  INTERNAL: CRASH,
  internal_error: CRASH,
  server_error: CRASH,
  NOT_IMPLEMENTED: { key: 'notImplemented', hidesSentence: true },
  workflow_crashed: { key: 'workflowCrashed', hidesSentence: true },
  deploy_failed: { key: 'deployFailed' },
  dev_deploy_failed: { key: 'devDeployFailed' },
  rollback_failed: { key: 'rollbackFailed' },
  promote_failed: { key: 'promoteFailed' },
  hook_error: { key: 'hookFailed' },

  chunk_load_failed: { key: 'chunkFailed', hidesSentence: true },
  waiting_for_connection: { key: 'offline' },
};

/** How the kit words a code, if it knows that code. */
export function codeText(code: string): CodeText | undefined {
  return Object.hasOwn(CODE_TEXTS, code) ? CODE_TEXTS[code as WordedCode] : undefined;
}
