export * from './core/index';

export type { ErrorMessage, LabelKey, Locale, Translate } from './i18n/types';
export { ErrorProvider, type ErrorProviderProps } from './provider/error-provider';
export { useErrorText, type ErrorText } from './provider/use-error-text';

export type { ErrorView, ErrorViewAction, ErrorViewIssue } from './view/types';
export { useErrorView, type ErrorViewOptions } from './view/use-error-view';

export { ErrorAlert, type ErrorAlertProps } from './components/alert/error-alert';
export type { ErrorFallbackProps } from './components/boundary/fallback';
export { ErrorBoundary, type ErrorBoundaryProps } from './components/boundary/error-boundary';
export * from './components/form/index';
export { RequestId, type RequestIdProps } from './components/request-id/request-id';
export { RetryButton, type RetryButtonProps } from './components/retry-button/retry-button';
export * from './components/toast/index';
