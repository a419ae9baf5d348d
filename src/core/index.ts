export { ApiError, isApiError } from './api-error';
export type { ErrorCode, KnownCode } from './codes';
export { createFetch, type CreateFetchOptions } from './fetch/create-fetch';
export { parseError } from './parse-error';
export { readError } from './read-error';
export { redact } from './redact';
export type * from './types';
