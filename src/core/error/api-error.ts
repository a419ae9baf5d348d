import { isStatusPhrase } from '../body/status-phrase';
import { attempt, isBoolean, isNumber, isText, type UnknownRecord } from '../guards';
import { findDuplicateColumn } from '../meaning/reasons/duplicate-column';
import { findReason } from '../meaning/reasons/find-reason';
import type { ErrorReason } from '../meaning/reasons/types';
import { isRetryable } from '../recovery/is-retryable';
import { redact, REDACTED } from '../redaction/redact';
import { redactDetails } from '../redaction/redact-details';
import type { ErrorCode } from './codes';
import { toFieldIssues, toStoredIssues } from './field-issue';
import { findKind, isKind } from './kind';
import { writeStackNote } from './stack-note';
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
function toText(value: unknown): string | undefined {
  return isText(value) ? redact(value) : undefined;
}

function toAmount(value: unknown): number | undefined {
  return isNumber(value) && value >= 0 ? value : undefined;
}

/** Sorts validation messages by whether they have a field. In damaged JSON, either may be no list. */
function toIssues(options: ApiErrorOptions): { fields: FieldIssue[]; formErrors: string[] } {
  const given = ([] as unknown[]).concat(options.fields, options.formErrors).filter(Boolean);
  const isStored = 'apiError' in options;
  const issues = isStored ? toStoredIssues(given) : toFieldIssues(given);
  return {
    fields: issues.filter(({ path }) => path),
    formErrors: issues
      .filter(({ path, message }) => !path && message)
      .map(({ message }) => message),
  };
}

function toServerMessage(sentence: string | undefined): string | undefined {
  if (!sentence || sentence === REDACTED || isStatusPhrase(sentence)) {
    return undefined;
  }
  return sentence;
}

function toRequestSummary(request: RequestSummary): RequestSummary {
  return {
    method: toText(request.method)?.toUpperCase(),
    idempotencyKey: toText(request.idempotencyKey),
    redirected: request.redirected === true ? true : undefined,
  };
}

/** Keeps the column of a unique violation, whose text redaction removes, so that a form can mark it. */
function withDuplicateColumn(details: UnknownRecord | undefined, dump: string | undefined) {
  const column = dump && findDuplicateColumn(dump);
  return column ? { column, ...details } : details;
}

/**
 * A failed request, in one shape whatever the back end and the client. All of it is redacted.
 *
 * @example
 * const error = new ApiError('Bad credentials', { status: 401 });
 * error.kind; // 'unauthenticated'
 * error.reason; // 'wrong_credentials'
 */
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

  /** `message` counts as the server's sentence. `kind`, `reason` and `retryable` follow from the rest. */
  constructor(message?: string, options: ApiErrorOptions = {}) {
    const { cause, request, retryable } = options;
    const sentence = isText(message) ? message : undefined;
    const safeSentence = toText(sentence);
    const status = toAmount(options.status);
    const retryAfterMs = toAmount(options.retryAfterMs);
    const serverCode = toText(options.code);
    const details = redactDetails(options.details);
    const exception = attempt(() => options.details?.exception);
    const { fields, formErrors } = toIssues(options);
    const kind = isKind(options.kind)
      ? options.kind
      : findKind({ status, code: serverCode, hasFields: fields.length > 0 });
    const code = serverCode ?? (status ? `http_${status}` : kind);
    const reason =
      toText(options.reason) ??
      findReason({
        kind,
        status,
        code: serverCode,
        sentence,
        fields,
        formErrors,
        details,
        exception,
      });

    super(safeSentence ?? code, cause ? { cause } : {});
    this.name = 'ApiError';
    this.kind = kind;
    this.reason = reason;
    this.code = code;
    this.status = status;
    this.serverMessage = toServerMessage(safeSentence);
    this.serverLanguage = toText(options.serverLanguage);
    this.requestId = toText(options.requestId);
    this.retryable = isBoolean(retryable)
      ? retryable
      : isRetryable({ kind, code, reason, retryAfterMs });
    this.retryAfterMs = retryAfterMs;
    this.receivedAt = toAmount(options.receivedAt) ?? Date.now();
    this.fields = fields;
    this.formErrors = formErrors;
    this.details = reason === 'already_exists' ? withDuplicateColumn(details, sentence) : details;
    this.bodyProblem = toText(options.bodyProblem) as BodyProblem | undefined;
    this.request = request ? toRequestSummary(request) : undefined;
    writeStackNote(this);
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

/**
 * Whether a value is an `ApiError`, also one made by another copy of the kit.
 *
 * @example
 * if (isApiError(thrown) && thrown.reason === 'card_declined') openCardForm();
 */
export function isApiError(value: unknown): value is ApiError {
  // Reading a member of a revoked proxy throws.
  return attempt(() => (value as ApiError | undefined)?.[BRAND]) === true;
}
