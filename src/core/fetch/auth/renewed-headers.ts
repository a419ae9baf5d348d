import { isList, isNumber, isObject, isString } from '../../guards';

/** The usual headers for credentials whose names have no hyphen. */
const ONE_WORD_HEADERS = new Set(['authorization', 'authentication', 'cookie', 'apikey', 'dpop']);

/** As in `X-Auth-Token` and `X_API_KEY`. */
const CUSTOM_HEADER = /^x[-_]/;

/** As in `access_token`, `refreshToken` and `expires-in`. `Access-Token` is a usual header. */
const TOKEN_RESPONSE_MEMBER = /^((access|id)_?token|refresh[-_]?token|expires[-_]?(in|at))$/i;

/**
 * The headers in what `refreshAuth` returned, for a request that had sent `sent`. A one-line
 * `refreshAuth` returns whatever its last call did: a `Response`, `true`, or the token response,
 * whose refresh token must not travel with other requests.
 */
export function renewedHeaders(result: unknown, sent: Headers): Headers {
  if (!isObject(result)) {
    return new Headers();
  }
  if (Symbol.iterator in result) {
    return new Headers([...(result as Iterable<unknown>)].filter(isHeaderPair));
  }
  const sentNames = new Set(sent.keys());
  const isTokenResponse = Object.keys(result).some((name) => TOKEN_RESPONSE_MEMBER.test(name));

  function isHeader(name: string): boolean {
    if (sentNames.has(name) || ONE_WORD_HEADERS.has(name) || CUSTOM_HEADER.test(name)) {
      return true;
    }
    // A token response has hyphens too, as in Keycloak's `not-before-policy`.
    return name.includes('-') && !isTokenResponse;
  }

  const pairs = Object.entries(result).filter(isHeaderPair);
  return new Headers(pairs.filter(([name]) => isHeader(name.toLowerCase())));
}

function isHeaderPair(entry: unknown): entry is [string, string] {
  if (!isList(entry) || entry.length !== 2) {
    return false;
  }
  const [name, value] = entry;
  return isString(name) && (isString(value) || isNumber(value));
}
