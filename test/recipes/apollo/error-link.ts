import { ErrorLink } from '@apollo/client/link/error';
import { showErrorToast } from 'react-error-envelope';

/** Put it first in the chain, so that it hears only what a `RetryLink` has given up on. */
export const errorLink = new ErrorLink(({ error }) => {
  showErrorToast(error, { unlessShown: true });
});
