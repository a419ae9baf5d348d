export { QueryErrorBoundary } from './query-error-boundary';
export { QueryErrorToasts } from './query-error-toasts';
export { retryDefaults, retryWrite, type RetryOptions } from './retry-options';
