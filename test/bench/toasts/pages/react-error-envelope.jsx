import { ApiError, ErrorProvider, ErrorToaster, showErrorToast } from 'react-error-envelope';
import 'react-error-envelope/styles.css';
import { prepare } from './bursts.mjs';

prepare(
  <ErrorProvider onError={() => {}}>
    <ErrorToaster />
  </ErrorProvider>,
  (message, requestId) =>
    showErrorToast(new ApiError(message, { status: 503, code: 'save_failed', requestId }), {
      onRetry: () => {},
    }),
);
