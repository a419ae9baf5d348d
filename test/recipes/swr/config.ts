import { createFetch, dismissErrorToast, parseError, showErrorToast } from 'react-error-envelope';
import type { SWRConfiguration } from 'swr';

const MAX_RETRIES = 3;
const toastIds = new Map<string, string>();

export const api = createFetch();

/** For `<SWRConfig value={swrConfig}>`. */
export const swrConfig: SWRConfiguration = {
  fetcher: (url: string) => api(url).then((response) => response.json()),

  onError(error, key) {
    toastIds.set(key, showErrorToast(error, { unlessShown: true }));
  },

  onSuccess(_data, key) {
    const id = toastIds.get(key);
    toastIds.delete(key);
    if (id) {
      dismissErrorToast(id);
    }
  },

  // By itself SWR retries for ever, a 403 too, and does not wait for Retry-After.
  onErrorRetry(error, _key, { errorRetryInterval }, revalidate, { retryCount }) {
    const { retryable, retryAfterMs = 0 } = parseError(error);
    if (retryable && retryCount <= MAX_RETRIES) {
      const backoff = errorRetryInterval * 2 ** (retryCount - 1);
      setTimeout(() => revalidate({ retryCount }), Math.max(backoff, retryAfterMs));
    }
  },
};
