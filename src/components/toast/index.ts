export { dismissErrorToast, showErrorToast, type ErrorToastOptions } from './show-error-toast';
