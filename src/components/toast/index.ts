export { ErrorToaster, type ErrorToasterProps } from './error-toaster';
export { dismissErrorToast, showErrorToast, type ErrorToastOptions } from './show-error-toast';
