export { ErrorToastAdapter, type ErrorToastAdapterProps } from './adapter/error-toast-adapter';
export { dismissErrorToast, showErrorToast, type ErrorToastOptions } from './show-error-toast';
export { ErrorToaster, type ErrorToasterProps } from './toaster/error-toaster';
export type { ErrorToastView } from './use-toast-view';
