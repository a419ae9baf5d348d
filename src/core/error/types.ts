import type { ErrorReason } from '../meaning/reasons/types';
import type { FieldRule, RuleParams } from '../meaning/rules/types';
import type { ErrorCode } from './codes';

/** What sort of failure it was. The last three have no response; `unexpected` is a bug in the app. */
export type ErrorKind =
  | 'invalid'
  | 'unauthenticated'
  | 'payment_required'
  | 'forbidden'
  | 'not_found'
  | 'conflict'
  | 'rate_limited'
  | 'timeout'
  | 'unavailable'
  | 'server'
  | 'network'
  | 'cancelled'
  | 'unexpected';

/** One validation message about one field. */
export interface FieldIssue {
  /** The field, dotted and in the server's spelling: `items.0.qty`. */
  path: string;
  /** The server's sentence. Where it sent only a code, this repeats the code. */
  message: string;
  /** The server's name for the check that failed, such as `too_short`. */
  code?: string;
  /** Which check failed, in the same words for every validator. Absent where the kit cannot tell. */
  rule?: FieldRule;
  /** The limits of that check. They never hold what the reader typed. */
  params?: RuleParams;
}

/** Why a response's body could not be used. */
export type BodyProblem = 'too_large' | 'too_deep' | 'too_slow' | 'cut_off' | 'not_json';

/** The little that is kept of a request: enough to tell whether sending it again is safe. */
export interface RequestSummary {
  /** The HTTP method, in upper case. */
  method?: string;
  /** The value of the `Idempotency-Key` header. */
  idempotencyKey?: string;
  /** True if the response came after a redirect, so that it may not be the answer to the write. */
  redirected?: boolean;
}

/** What `new ApiError()` takes. */
export interface ApiErrorOptions {
  /**
   * What sort of failure it was.
   * @default from `status`, `code` and `fields`
   */
  kind?: ErrorKind;
  /**
   * What happened, more exactly than `kind`.
   * @default from the code, the sentence and the status
   */
  reason?: ErrorReason;
  /**
   * The server's code.
   * @default `http_<status>`, else the kind
   */
  code?: ErrorCode;
  /**
   * The HTTP status.
   * @default undefined
   */
  status?: number;
  /**
   * The language of the server's sentences.
   * @default undefined
   */
  serverLanguage?: string;
  /**
   * The id to quote to support.
   * @default undefined
   */
  requestId?: string;
  /**
   * Whether trying again can help.
   * @default from the kind, the code and the reason
   */
  retryable?: boolean;
  /**
   * How long the server asks to wait.
   * @default undefined
   */
  retryAfterMs?: number;
  /**
   * When the failure arrived, in milliseconds since the epoch.
   * @default Date.now()
   */
  receivedAt?: number;
  /**
   * Validation messages about a field.
   * @default []
   */
  fields?: readonly FieldIssue[];
  /**
   * Validation messages that belong to no field.
   * @default []
   */
  formErrors?: readonly string[];
  /**
   * Data for engineers.
   * @default undefined
   */
  details?: Record<string, unknown>;
  /**
   * Why the body could not be used.
   * @default undefined
   */
  bodyProblem?: BodyProblem;
  /**
   * The request's method and idempotency key.
   * @default undefined
   */
  request?: RequestSummary;
  /**
   * The exception behind this error. It is neither enumerable nor part of the JSON.
   * @default undefined
   */
  cause?: unknown;
}

/** An `ApiError` as plain data, which `parseError` turns back into one. */
export interface ApiErrorJSON extends Omit<ApiErrorOptions, 'cause'> {
  /** The version of this format. */
  apiError: 1;
  message: string;
  serverMessage?: string;
  kind: ErrorKind;
  code: ErrorCode;
  retryable: boolean;
  receivedAt: number;
  fields: FieldIssue[];
  formErrors: string[];
}

/** What a reader made of a response. */
export interface Reading extends Omit<ApiErrorOptions, 'cause'> {
  serverMessage?: string;
}

/**
 * Reads the quirks of one back end. It returns the properties that it knows, which replace those
 * that the default reader found, or `undefined` for a response that is not its own.
 *
 * @example
 * ```ts
 * const ticketFormat: ErrorFormat = ({ headers }) => {
 *   const requestId = headers.get('x-ticket');
 *   return requestId ? { requestId } : undefined;
 * };
 * ```
 */
export type ErrorFormat = (response: {
  /** The parsed JSON, else the text; `undefined` where there is neither. */
  body: unknown;
  status: number | undefined;
  headers: Pick<Headers, 'get'>;
}) => Reading | undefined;

/** The options of `readError`. */
export interface ReadOptions {
  /**
   * Tried in order, and before those of `registerFormats`. The first that returns something is used.
   * @default []
   */
  formats?: readonly ErrorFormat[];
}

/** The options of `parseError`. */
export interface ParseOptions extends ReadOptions {
  /**
   * The response's status, for a body that comes without it.
   * @default that of the input
   */
  status?: number;
  /**
   * The response's headers: a `Headers`, a list of pairs or a plain object, in any letter case.
   * @default those of the input
   */
  headers?: Iterable<readonly [string, unknown]> | Pick<Headers, 'get'> | Record<string, unknown>;
}
