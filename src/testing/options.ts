import type { ErrorCode } from '../core/error/codes';
import { kindOf } from '../core/error/kind';
import type { ErrorKind, FieldIssue } from '../core/error/types';

/** The five shapes of error body that can be built. */
export type Envelope = 'nested' | 'flat' | 'outer-id' | 'snake' | 'versioned';

/** Describes the error to build. With no options it is a 500 in the nested envelope. */
export interface ErrorResponseOptions {
  /** The shape of the body. The default is `nested`. */
  envelope?: Envelope;
  /** By default, the envelope's usual code for the status. */
  code?: ErrorCode;
  /** By default, the usual status of the code, or of a validation error where there are `fields`. */
  status?: number;
  /** The server's sentence. */
  message?: string;
  /** By default a new id for each call. `versioned` has it in the `X-Request-ID` header only. */
  requestId?: string;
  /** The server's flag. It is left out by default, but for `versioned`, which always has one. */
  retryable?: boolean;
  /** Sent as the `Retry-After` header, so it is no part of the body. */
  retryAfterMs?: number;
  /** Field errors. `nested` carries the first only and `outer-id` none; `flat` one for each path. */
  fields?: readonly FieldIssue[];
  /** Data for engineers. */
  details?: Record<string, unknown>;
  /** More response headers. They replace the built ones of the same name. */
  headers?: HeadersInit;
}

/** The options with their defaults filled in. */
export type ErrorDescription = ErrorResponseOptions &
  Required<
    Pick<ErrorResponseOptions, 'envelope' | 'code' | 'status' | 'message' | 'requestId' | 'fields'>
  >;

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

function defaultStatus({ envelope = 'nested', code, fields, retryAfterMs }: ErrorResponseOptions) {
  if (code) return STATUS_BY_CODE.get(code) ?? STATUS_BY_KIND[kindOf(undefined, code)] ?? 400;
  if (fields?.length) return envelope === 'nested' || envelope === 'outer-id' ? 400 : 422;
  return retryAfterMs === undefined ? 500 : 429;
}

export function withDefaults(options: ErrorResponseOptions): ErrorDescription {
  const { envelope = 'nested', fields = [], status = defaultStatus(options) } = options;
  if (!Object.hasOwn(OWN_CODES, envelope)) {
    const known = Object.keys(OWN_CODES).join(', ');
    throw new TypeError(`There is no envelope "${envelope}". Use one of: ${known}.`);
  }
  const usualCode =
    fields.length > 0 && status === 400 && envelope !== 'nested'
      ? 'validation_error'
      : (OWN_CODES[envelope][status] ?? COMMON_CODES[status] ?? `http_${status}`);
  return {
    ...options,
    envelope,
    fields,
    status,
    code: options.code ?? usualCode,
    message: options.message ?? (fields.length > 0 ? 'Check the form.' : 'The request failed.'),
    requestId: options.requestId ?? `req_${Math.random().toString(36).slice(2, 12)}`,
  };
}
