import type { ErrorFormat } from '../core/error/types';

/**
 * OAuth 2 resource servers, such as Spring Security, that explain a refusal in a header alone.
 *
 * @example
 * registerFormats([bearerFormat]);
 */
export const bearerFormat: ErrorFormat = ({ body, headers }) => {
  const challenge = headers.get('www-authenticate') ?? '';
  const code = /\berror="(\w+)"/.exec(challenge)?.[1];
  if (body || !code) {
    return undefined;
  }
  return { code, serverMessage: /\berror_description="([^"]+)"/.exec(challenge)?.[1] };
};
