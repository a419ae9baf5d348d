import type { ErrorFormat } from '../core/error/types';

/**
 * GitHub: a 403 that comes with a wait, or with no requests left, is a rate limit.
 *
 * @example
 * registerFormats([githubFormat]);
 */
export const githubFormat: ErrorFormat = ({ status, headers }) => {
  if (status !== 403 || !headers.get('x-github-request-id')) {
    return undefined;
  }
  const isLimited = headers.get('retry-after') ?? headers.get('x-ratelimit-remaining') === '0';
  return isLimited ? { kind: 'rate_limited' } : undefined;
};
