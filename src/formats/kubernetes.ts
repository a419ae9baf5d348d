import type { ErrorFormat } from '../core/error/types';
import { listAt, textAt } from './lookup';

/**
 * Kubernetes: the code is a `Status` object's `reason`, and only its `causes` name fields.
 *
 * @example
 * registerFormats([kubernetesFormat]);
 */
export const kubernetesFormat: ErrorFormat = ({ body }) => {
  if (textAt(body, 'kind') !== 'Status') {
    return undefined;
  }
  const hasCauses = listAt(body, 'details', 'causes').length > 0;
  return { code: textAt(body, 'reason'), fields: hasCauses ? undefined : [] };
};
