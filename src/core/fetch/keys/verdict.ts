import { ApiError } from '../../error/api-error';
import { isIdempotencyCode } from '../../error/codes';
import type { ErrorReason } from '../../meaning/reasons/types';
import type { Outcome } from '../send-once';

/**
 * What an outcome says about the intention behind a request.
 * - `answered`: it was applied, or refused for good.
 * - `unknown`: it may have been applied, or may yet be.
 * - `turnedAway`: this attempt did nothing, which says nothing of an earlier one.
 */
export type Verdict = 'answered' | 'unknown' | 'turnedAway';

/** Refusals that come from carrying a write out, and so from behind the check of its key. */
const REFUSED_ON_ITS_MERITS = new Set<ErrorReason | undefined>([
  'card_declined',
  'insufficient_funds',
  'card_expired',
  'wrong_card_details',
  'payment_failed',
  'out_of_stock',
  'already_exists',
  'changed_elsewhere',
]);

/** Refusals at the gate, which some back ends send as a 422 or with field errors. */
const REFUSED_AT_THE_GATE = new Set<ErrorReason | undefined>([
  'page_expired',
  'bot_check_failed',
  'quota_exceeded',
  'plan_required',
  'account_locked',
  'account_disabled',
  'email_unverified',
  'second_factor_required',
  'reauthentication_required',
]);

/** The fields of a form that are checked at the gate. */
const GATE_FIELD = /csrf|xsrf|authenticity|captcha|turnstile/i;

/** A server or a proxy has given up waiting, while the work behind it may go on. */
const GAVE_UP_WAITING = new Set([408, 499]);

/** With a mention of idempotency, as in `IDEMPOTENCY_MISMATCH`: the key itself is no good. */
const BAD_KEY = /mismatch|key_conflict|invalid|reuse/i;

/** A conflict with a request rather than with data: `duplicate_request`, "request already exists". */
const OTHER_REQUEST = /(duplicate|concurrent|identical|same).?request|request.?(is.)?already/i;

/** Codes that say no more than the status 409 does. */
const PLAIN_CONFLICT = /^(http_409|409|conflict)$/i;

export function verdictOf({ response, error }: Outcome): Verdict {
  if (!error) {
    return 'answered';
  }
  // After a redirect, the status is about another page.
  if (!response || response.redirected || response.status >= 500) {
    return 'unknown';
  }
  if (GAVE_UP_WAITING.has(response.status) || isStillRunning(error)) {
    return 'unknown';
  }
  if (isReplayed(response)) {
    return 'answered';
  }
  return refusesTheWriteItself(error) ? 'answered' : 'turnedAway';
}

/**
 * To a key that it is still working on, a server answers 409, perhaps with no word of why. Only the
 * sender of the repeat can tell that from a conflict in the data, and that trying again will help.
 */
export function explainRepeat(outcome: Outcome): Outcome {
  const { response, error } = outcome;
  if (error?.status !== 409 || !response || response.redirected || isReplayed(response)) {
    return outcome;
  }
  if (!isStillRunning(error) && !mayMeanTheFirstAttempt(error)) {
    return outcome;
  }
  const options = { ...error, reason: 'in_progress', retryable: true };
  return { response, error: new ApiError(error.serverMessage, options) };
}

function isReplayed({ headers }: Response): boolean {
  return headers.get('Idempotent-Replayed') === 'true';
}

function mayMeanTheFirstAttempt(error: ApiError): boolean {
  if (isBadKey(error)) {
    return false;
  }
  return mentionsOtherRequest(error) || isUnexplained(error);
}

function isStillRunning(error: ApiError): boolean {
  if (error.reason === 'in_progress') {
    return true;
  }
  return error.status === 409 && mentionsIdempotency(error) && !isBadKey(error);
}

function refusesTheWriteItself(error: ApiError): boolean {
  if (error.retryable || isRefusedAtTheGate(error)) {
    return false;
  }
  if (isBadKey(error) || REFUSED_ON_ITS_MERITS.has(error.reason)) {
    return true;
  }
  // Rails refuses a forgery token with a 422 and an HTML page.
  if (error.kind !== 'invalid' || error.bodyProblem) {
    return false;
  }
  return error.status === 422 || error.fields.length > 0;
}

function isRefusedAtTheGate({ reason, fields }: ApiError): boolean {
  return REFUSED_AT_THE_GATE.has(reason) || fields.some(({ path }) => GATE_FIELD.test(path));
}

function mentionsIdempotency({ code, serverMessage = '' }: ApiError): boolean {
  return isIdempotencyCode(code) || isIdempotencyCode(serverMessage);
}

function mentionsOtherRequest({ code, serverMessage = '' }: ApiError): boolean {
  return OTHER_REQUEST.test(code) || OTHER_REQUEST.test(serverMessage);
}

function isBadKey({ code }: ApiError): boolean {
  return isIdempotencyCode(code) && BAD_KEY.test(code);
}

function isUnexplained({ code, serverMessage, fields }: ApiError): boolean {
  return PLAIN_CONFLICT.test(code) && !serverMessage && fields.length === 0;
}
