export { ApiError, isApiError } from './error/api-error';
export type { ErrorCode, KnownCode } from './error/codes';
export { createFetch, type CreateFetchOptions } from './fetch/create-fetch';
export { parseError } from './parse-error';
export { readError } from './read-error';
export { redact } from './redaction/redact';
export type * from './error/types';
