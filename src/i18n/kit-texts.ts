import type { ApiError } from '../core/error/api-error';
import { isIdempotencyCode } from '../core/error/codes';
import { isTransient } from '../core/error/kind';
import type { KnownReason } from '../core/meaning/reasons/types';
import { kindSaidByCode } from '../core/meaning/sentences/sort-sentence';
import { isNotImplemented } from '../core/recovery/retry-rules';
import type { Catalog } from './catalog';
import { codeText } from './code-texts';
import { repeatsReason, sentenceOf, type ErrorSentence } from './error-sentence';
import { ifReadable } from './server-text';
import type { Text } from './text';

export type Part = 'title' | 'description';

/** Where a title and a description are in a locale. */
type TextPath = readonly [section: 'kinds' | 'codes' | 'reasons', key: string];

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

const PLAN_WORDS = /\b(?:plans?|upgrade|subscri\w+|premium|pro|tier|trial)\b/i;

function pathsForCode({ code, kind }: ApiError): TextPath[] {
  const { key, onlyFor = kind } = codeText(code) ?? {};
  return key && onlyFor === kind ? [['codes', key]] : [];
}

function pathsForReason({ reason, fields }: ApiError): TextPath[] {
  if (!reason || (fields.length > 0 && FIELD_REASONS.has(reason))) {
    return [];
  }
  const standIn = STAND_INS.get(reason);
  return standIn ? [['reasons', reason], standIn] : [['reasons', reason]];
}

/** The entry under `codes` that fits better than the kind's text, going by what else is shown. */
function findSituation(error: ApiError, sentence: ErrorSentence | undefined): string | undefined {
  const { kind, code, fields, formErrors, retryable, requestId } = error;
  if (fields.length > 0 || formErrors.length > 0) {
    return 'validation';
  }
  if (isNotImplemented(error)) {
    return 'notImplemented';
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
  // Nor is every 402 about the plan: "The shop is paused until its bill is paid".
  if (kind === 'payment_required' && sentence?.sort === 'own' && !PLAN_WORDS.test(sentence.text)) {
    return 'refused';
  }
  return undefined;
}

/** The kit's texts that fit an error, the best first. The last is its kind's, which always exists. */
function kitTextPaths(error: ApiError, sentence: ErrorSentence | undefined): TextPath[] {
  const known = codeText(error.code);
  const forCode = pathsForCode(error);
  const forReason = pathsForReason(error);
  const situation = findSituation(error, sentence);
  const saidKind = sentence ? sentence.saysKind : kindSaidByCode(error);
  const forSituation: TextPath[] = situation ? [['codes', situation]] : [];
  return [
    ...(known?.isVague ? [...forReason, ...forCode] : [...forCode, ...forReason]),
    ...forSituation,
    ['kinds', saidKind ?? error.kind],
  ];
}

/** The kit's best text in the reader's language. An app's own locale may lack the very best. */
export function wordKitPart(catalog: Catalog, error: ApiError, part: Part): Text {
  let inEnglish: Text | undefined;
  for (const path of kitTextPaths(error, sentenceOf(error))) {
    const text = catalog.kitText([...path, part]);
    if (text && ifReadable(catalog, text)) {
      return text;
    }
    inEnglish ??= text;
  }
  return inEnglish!;
}

/** The kit's words for a field's message that only repeats the reason: "Invalid credentials". */
export function wordRepeatedReason(
  catalog: Catalog,
  error: ApiError,
  message: string,
): Text | undefined {
  return repeatsReason(error, message) ? wordKitPart(catalog, error, 'description') : undefined;
}
