import type { ApiError } from '../../error/api-error';
import type { ErrorReason } from '../../meaning/reasons/types';
import type { Outgoing } from '../outgoing';

/** A new token changes none of these, and a second try can count towards a lock-out. */
const NEEDS_THE_READER = new Set<ErrorReason | undefined>([
  'wrong_credentials',
  'wrong_code',
  'weak_password',
  'link_expired',
  'bot_check_failed',
  'second_factor_required',
  'reauthentication_required',
  'email_unverified',
  'account_locked',
  'account_disabled',
]);

const BEARER_TOKEN = /^bearer /i;

/** Whether the request could succeed with a renewed sign-in. */
export function canRenewalHelp(error: ApiError, outgoing: Outgoing): boolean {
  if (error.status !== 401 || error.code === 'invalid_credentials') {
    return false;
  }
  // Some back ends say "Bad credentials" of an expired token.
  if (error.reason === 'wrong_credentials' && sendsOnlyAToken(outgoing)) {
    return true;
  }
  return !NEEDS_THE_READER.has(error.reason);
}

function sendsOnlyAToken({ method, headers }: Outgoing): boolean {
  return method === 'GET' && BEARER_TOKEN.test(headers.get('Authorization') ?? '');
}
