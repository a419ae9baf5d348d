import { findKind } from '../core/error/kind';
import { isRetryable } from '../core/recovery/is-retryable';
import type { FieldIssue } from '../core/error/types';
import type { Envelope, ErrorDescription } from './options';

function messagesByPath(fields: readonly FieldIssue[]): [path: string, messages: string[]][] {
  const messages = new Map<string, string[]>();
  for (const { path, message } of fields) {
    messages.set(path, [...(messages.get(path) ?? []), message]);
  }
  return [...messages];
}

/** `details` with the field errors added, or `undefined` where there is neither. */
function withEntries(details: ErrorDescription['details'], entries: [string, unknown][]) {
  return entries.length > 0 ? { ...details, ...Object.fromEntries(entries) } : details;
}

function toFastApiIssue({ path, message, code }: FieldIssue) {
  const segments = path
    .split('.')
    .map((segment) => (/^(0|[1-9]\d*)$/.test(segment) ? Number(segment) : segment));
  return { loc: ['body', ...segments], msg: message, type: code };
}

/** Builds each envelope. Members that are `undefined` are dropped afterwards. */
export const ENVELOPES: Record<Envelope, (error: ErrorDescription) => object> = {
  nested: ({ code, message, fields: [field], requestId, retryable, details }) => ({
    error: {
      code,
      message: field?.message ?? message,
      field: field?.path,
      requestId,
      retryable,
      details,
    },
  }),

  flat: ({ code, message, fields, requestId, retryable, details }) => ({
    status: 'error',
    code,
    message,
    request_id: requestId,
    retryable,
    details: withEntries(
      details,
      messagesByPath(fields).map(([path, [first]]) => [path, first]),
    ),
  }),

  'outer-id': ({ code, message, requestId, retryable, details }) => ({
    requestId,
    error: { code, message, retryable, details },
  }),

  snake: ({ code, message, fields, requestId, retryable, details }) => ({
    error: {
      code,
      message,
      details: withEntries(details, messagesByPath(fields)) ?? null,
      request_id: requestId,
      retryable,
    },
  }),

  versioned: ({ code, reason, status, message, fields, retryable, retryAfterMs, details }) => ({
    schema_version: 1,
    error: {
      code,
      message,
      retryable:
        retryable ?? isRetryable({ kind: findKind({ status, code }), code, reason, retryAfterMs }),
      details: {
        ...details,
        errors: fields.length > 0 ? fields.map(toFastApiIssue) : details?.errors,
      },
    },
  }),
};
