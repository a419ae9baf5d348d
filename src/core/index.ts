export { ApiError, isApiError } from './error/api-error';
export type { ErrorCode, KnownCode } from './error/codes';
export { createFetch, type CreateFetchOptions } from './fetch/create-fetch';
export type { ErrorReason } from './meaning/reasons/types';
export type { FieldRule, RuleParams } from './meaning/rules/types';
export { parseError } from './parse-error';
export { readError } from './read-error';
export { redact } from './redaction/redact';
export type * from './error/types';
