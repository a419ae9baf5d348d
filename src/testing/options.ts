import type { ErrorCode } from '../core/error/codes';
import type { FieldIssue } from '../core/error/types';
import type { ErrorReason } from '../core/meaning/reasons/types';
import type { BrokenRule } from './rule-messages';

/** The five shapes of error body that can be built. */
export type Envelope = 'nested' | 'flat' | 'outer-id' | 'snake' | 'versioned';

/** Describes the error to build. With no options it is a 500 in the nested envelope. */
export interface ErrorResponseOptions {
  /**
   * The shape of the body.
   * @default 'nested'
   */
  envelope?: Envelope;
  /**
   * The reason that the kit is to find. It chooses the default status, code and sentence.
   * @default the one that the code or the status says, if any
   */
  reason?: ErrorReason;
  /** @default the reason, else the envelope's usual code for the status */
  code?: ErrorCode;
  /** @default the usual status of the reason, of the code, or of a validation error */
  status?: number;
  /**
   * The server's sentence.
   * @default a stock sentence, so that the kit's own text shows
   */
  message?: string;
  /**
   * `versioned` has it in the `X-Request-ID` header only.
   * @default a new id for each call
   */
  requestId?: string;
  /**
   * The server's flag.
   * @default none, but `versioned` always has one, which follows from the error
   */
  retryable?: boolean;
  /**
   * Sent as the `Retry-After` header, so it is no part of the body.
   * @default no wait
   */
  retryAfterMs?: number;
  /**
   * Field errors. `nested` carries the first only and `outer-id` none; `flat` one for each path.
   * @default []
   */
  fields?: readonly FieldIssue[];
  /**
   * More field errors, each given by the rule that the kit is to find.
   * @default []
   */
  rules?: readonly BrokenRule[];
  /**
   * Data for engineers.
   * @default none
   */
  details?: Record<string, unknown>;
  /**
   * More response headers. They replace the built ones of the same name.
   * @default none
   */
  headers?: HeadersInit;
}

/** The options with their defaults filled in. */
export type ErrorDescription = ErrorResponseOptions &
  Required<
    Pick<ErrorResponseOptions, 'envelope' | 'code' | 'status' | 'message' | 'requestId' | 'fields'>
  >;
