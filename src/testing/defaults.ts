import { findKind } from '../core/error/kind';
import type { ErrorKind, FieldIssue } from '../core/error/types';
import { reasonEntry, REASONS } from '../core/meaning/reasons/table';
import type { Envelope, ErrorDescription, ErrorResponseOptions } from './options';
import { toRuleIssue } from './rule-messages';

const STATUS_BY_KIND: Partial<Record<ErrorKind, number>> = {
  invalid: 400,
  unauthenticated: 401,
  payment_required: 402,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  rate_limited: 429,
  server: 500,
  unavailable: 503,
  timeout: 504,
};

/** Codes whose status is not the usual one of their kind. */
const STATUS_BY_CODE = new Map([
  ['validation_error', 422],
  ['period_closed', 422],
  ['hook_error', 422],
  ['theme_premium_required', 403],
  ['NOT_IMPLEMENTED', 501],
  ['deploy_failed', 500],
  ['dev_deploy_failed', 500],
  ['rollback_failed', 500],
  ['promote_failed', 500],
]);

type CodesByStatus = Record<number, string>;

const COMMON_CODES: CodesByStatus = {
  400: 'invalid_request',
  401: 'unauthorized',
  402: 'subscription_required',
  403: 'forbidden',
  404: 'not_found',
  409: 'conflict',
  422: 'validation_error',
  429: 'rate_limited',
  500: 'internal_error',
  503: 'service_unavailable',
};

const OWN_CODES: Record<Envelope, CodesByStatus> = {
  nested: {
    400: 'VALIDATION',
    401: 'AUTH_INVALID',
    403: 'FORBIDDEN',
    404: 'NOT_FOUND',
    409: 'CONFLICT',
    422: 'VALIDATION',
    500: 'INTERNAL',
    501: 'NOT_IMPLEMENTED',
  },
  flat: { 500: 'server_error' },
  'outer-id': {
    400: 'VALIDATION',
    403: 'FORBIDDEN',
    404: 'NOT_FOUND',
    409: 'CONFLICT',
    500: 'INTERNAL',
  },
  snake: { 400: 'app_error', 401: 'authentication_failed', 403: 'permission_denied' },
  versioned: { 401: 'invalid_token' },
};

const ENVELOPES_THAT_REJECT_WITH_400: readonly Envelope[] = ['nested', 'outer-id'];

function assertKnown(what: string, name: string, table: object): void {
  if (!Object.hasOwn(table, name)) {
    const known = Object.keys(table).join(', ');
    throw new TypeError(`There is no ${what} "${name}". Use one of: ${known}.`);
  }
}

/** A field error that has a rule and no sentence gets the rule's. */
function withMessage(field: FieldIssue): FieldIssue {
  const { rule, message } = field;
  return rule && !message ? { ...field, ...toRuleIssue({ ...field, rule }) } : field;
}

function defaultStatus(options: ErrorResponseOptions): number {
  const { envelope = 'nested', reason, code, fields = [], retryAfterMs } = options;
  const entry = reasonEntry(reason);
  if (entry) {
    return entry.usualStatus;
  }
  if (code) {
    return STATUS_BY_CODE.get(code) ?? STATUS_BY_KIND[findKind({ code })] ?? 400;
  }
  if (fields.length > 0) {
    return ENVELOPES_THAT_REJECT_WITH_400.includes(envelope) ? 400 : 422;
  }
  return retryAfterMs === undefined ? 500 : 429;
}

function defaultCode(status: number, options: ErrorResponseOptions): string {
  const { envelope = 'nested', reason, fields = [] } = options;
  if (reason) {
    return reason;
  }
  if (fields.length > 0 && status === 400 && envelope !== 'nested') {
    return 'validation_error';
  }
  return OWN_CODES[envelope][status] ?? COMMON_CODES[status] ?? `http_${status}`;
}

function defaultMessage({ reason, fields = [] }: ErrorResponseOptions): string {
  if (reason) {
    // Beside a code of the app's own, it is the sentence that says the reason.
    return `${reason.charAt(0).toUpperCase()}${reason.slice(1).replaceAll('_', ' ')}.`;
  }
  return fields.length > 0 ? 'Check the form.' : 'The request failed.';
}

export function withDefaults(given: ErrorResponseOptions): ErrorDescription {
  const { envelope = 'nested', reason, rules = [] } = given;
  assertKnown('envelope', envelope, OWN_CODES);
  if (reason !== undefined) {
    assertKnown('reason', reason, REASONS);
  }
  const fields = [...(given.fields ?? []).map(withMessage), ...rules.map(toRuleIssue)];
  const options = { ...given, envelope, fields };
  const status = given.status ?? defaultStatus(options);
  return {
    ...options,
    status,
    code: given.code ?? defaultCode(status, options),
    message: given.message ?? defaultMessage(options),
    requestId: given.requestId ?? `req_${Math.random().toString(36).slice(2, 12)}`,
  };
}
