import type { ErrorReason } from '../meaning/reasons/types';
import type { ErrorCode } from './codes';
import { toFieldIssue } from './field-issue';
import { attempt, isBoolean, isNumber, isText } from '../guards';
import { isKind, isRetryable, kindOf } from './kind';
import { redact, REDACTED } from '../redaction/redact';
import { redactDetails } from '../redaction/redact-details';
import { isStatusPhrase } from '../body/status-phrase';
import type {
  ApiErrorJSON,
  ApiErrorOptions,
  BodyProblem,
  ErrorKind,
  FieldIssue,
  RequestSummary,
} from './types';

const BRAND = /* @__PURE__ */ Symbol.for('react-error-envelope.ApiError');

// Options also come from stored JSON, so blank texts and impossible numbers count as absent.
const toText = (value: unknown) => (isText(value) ? redact(value) : undefined);
const toAmount = (value: unknown) => (isNumber(value) && value >= 0 ? value : undefined);

/** A failed request, in one shape whatever the back end and the client. All of it is redacted. */
export class ApiError extends Error {
  /** What sort of failure it was. */
  declare readonly kind: ErrorKind;
  /** What happened, in the same words for every back end. Absent where the kit cannot tell. */
  declare readonly reason?: ErrorReason;
  /** The server's code verbatim, else `http_<status>`, else the kind. */
  declare readonly code: ErrorCode;
  /** The HTTP status, if there was a response. */
  declare readonly status?: number;
  /** The server's own sentence, if it sent one. `message` is for logs. */
  declare readonly serverMessage?: string;
  /** The language of the server's sentences, from `Content-Language`. */
  declare readonly serverLanguage?: string;
  /** The id to quote to support. */
  declare readonly requestId?: string;
  /** Whether trying again can help. */
  declare readonly retryable: boolean;
  /** How long the server asks to wait, counted from `receivedAt`. */
  declare readonly retryAfterMs?: number;
  /** When the failure arrived, in milliseconds since the epoch. */
  declare readonly receivedAt: number;
  /** Validation messages about a field, one entry for each message. */
  declare readonly fields: readonly FieldIssue[];
  /** Validation messages that belong to no field. */
  declare readonly formErrors: readonly string[];
  /** The rest of the body, for engineers. */
  declare readonly details?: Record<string, unknown>;
  /** Why the body could not be used, if so. */
  declare readonly bodyProblem?: BodyProblem;
  /** The request's method and idempotency key, where they are known. */
  declare readonly request?: RequestSummary;

  /** `message` counts as the server's sentence. `kind` and `retryable` follow from the rest. */
  constructor(message?: string, options: ApiErrorOptions = {}) {
    const { cause, request, retryable } = options;
    const sentence = toText(message);
    const status = toAmount(options.status);
    const retryAfterMs = toAmount(options.retryAfterMs);
    // In damaged JSON, either may be no list.
    const issues = ([] as unknown[])
      .concat(options.fields ?? [], options.formErrors ?? [])
      .filter(Boolean)
      .map(toFieldIssue);
    const fields = issues.filter(({ path }) => path);
    const serverCode = toText(options.code);
    const kind = isKind(options.kind)
      ? options.kind
      : kindOf(status, serverCode, fields.length > 0);
    const code = serverCode ?? (status ? `http_${status}` : kind);

    super(sentence ?? code, cause ? { cause } : {});
    this.name = 'ApiError';
    this.kind = kind;
    this.reason = toText(options.reason);
    this.code = code;
    this.status = status;
    if (sentence && sentence !== REDACTED && !isStatusPhrase(sentence))
      this.serverMessage = sentence;
    this.serverLanguage = toText(options.serverLanguage);
    this.requestId = toText(options.requestId);
    this.retryable = isBoolean(retryable) ? retryable : isRetryable(kind, code, retryAfterMs);
    this.retryAfterMs = retryAfterMs;
    this.receivedAt = toAmount(options.receivedAt) ?? Date.now();
    this.fields = fields;
    this.formErrors = issues
      .filter(({ path }) => !path)
      .map(({ message }) => message)
      .filter(Boolean);
    this.details = redactDetails(options.details);
    this.bodyProblem = toText(options.bodyProblem) as BodyProblem | undefined;
    this.request = request && {
      method: toText(request.method)?.toUpperCase(),
      idempotencyKey: toText(request.idempotencyKey),
    };
  }

  /** @internal */
  get [BRAND](): boolean {
    return true;
  }

  /** The error as plain data, to cross a server action, a worker or a cache. */
  toJSON(): ApiErrorJSON {
    const json = { apiError: 1, ...this, message: this.message, name: undefined };
    return JSON.parse(JSON.stringify(json)) as ApiErrorJSON;
  }
}

/** Whether a value is an `ApiError`, also one made by another copy of the kit. */
export const isApiError = (value: unknown): value is ApiError =>
  !!attempt(() => (value as ApiError | undefined)?.[BRAND]);
