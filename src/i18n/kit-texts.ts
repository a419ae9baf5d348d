import type { ApiError } from '../core/error/api-error';
import { isIdempotencyCode } from '../core/error/codes';
import { isTransient } from '../core/error/kind';
import type { KnownReason } from '../core/meaning/reasons/types';
import type { SortedSentence } from '../core/meaning/sentences/sort-sentence';
import { codeText } from './code-texts';

/** Where a title and a description are in a locale. */
export type TextPath = readonly [section: 'kinds' | 'codes' | 'reasons', key: string];

/** The texts of reasons that have none under `reasons`, in a locale of the kit's or of an app's. */
const STAND_INS: ReadonlyMap<string, TextPath> = new Map<KnownReason, TextPath>([
  ['sign_in_required', ['kinds', 'unauthenticated']],
  ['session_expired', ['codes', 'sessionExpired']],
  ['plan_required', ['kinds', 'payment_required']],
  ['quota_exceeded', ['codes', 'quotaExceeded']],
  ['in_progress', ['codes', 'inProgress']],
  ['wrong_credentials', ['codes', 'wrongCredentials']],
  ['missing_scope', ['codes', 'scopeDenied']],
  ['app_outdated', ['codes', 'chunkFailed']],
]);

/** Reasons that the message of a field puts better, since it says which field. */
const FIELD_REASONS: ReadonlySet<string> = new Set<KnownReason>([
  'already_exists',
  'weak_password',
  'too_large',
  'unsupported_type',
  'faulty_request',
]);

function pathsForReason({ reason, fields }: ApiError): TextPath[] {
  if (!reason || (fields.length > 0 && FIELD_REASONS.has(reason))) {
    return [];
  }
  const standIn = STAND_INS.get(reason);
  return standIn ? [['reasons', reason], standIn] : [['reasons', reason]];
}

/** The entry under `codes` that fits better than the kind's text, going by what else is shown. */
function findSituation(error: ApiError, sentence: SortedSentence | undefined): string | undefined {
  const { kind, code, fields, formErrors, retryable, requestId } = error;
  if (fields.length > 0 || formErrors.length > 0) {
    return 'validation';
  }
  if (isTransient(kind) && !retryable) {
    return 'noRetry';
  }
  if (kind === 'server' && requestId) {
    return 'internal';
  }
  if (kind === 'conflict' && isIdempotencyCode(code)) {
    return 'keyMismatch';
  }
  // "The order has been shipped" is a 409 too, but nobody's change is in conflict.
  if (kind === 'conflict' && sentence?.sort === 'own' && !codeText(code)) {
    return 'refused';
  }
  return undefined;
}

/** The kit's texts that fit an error, the best first. The last is its kind's, which always exists. */
export function kitTextPaths(error: ApiError, sentence: SortedSentence | undefined): TextPath[] {
  const known = codeText(error.code);
  const forCode: TextPath[] = known?.key ? [['codes', known.key]] : [];
  const forReason = pathsForReason(error);
  const situation = findSituation(error, sentence);
  const forSituation: TextPath[] = situation ? [['codes', situation]] : [];
  return [
    ...(known?.isVague ? [...forReason, ...forCode] : [...forCode, ...forReason]),
    ...forSituation,
    ['kinds', sentence?.saysKind ?? error.kind],
  ];
}
