import { isList, isNumber, isObject, isString } from '../../guards';

/** The usual headers for credentials whose names have no hyphen. */
const ONE_WORD_HEADERS = new Set(['authorization', 'cookie', 'apikey', 'dpop']);

/** The members of a token response, where a back end spells them with hyphens. */
const TOKEN_RESPONSE_MEMBERS = new Set([
  'access-token',
  'refresh-token',
  'id-token',
  'token-type',
  'expires-in',
  'expires-at',
]);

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
  const isHeader = (name: string) => sentNames.has(name) || looksLikeHeader(name);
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

function looksLikeHeader(name: string): boolean {
  if (TOKEN_RESPONSE_MEMBERS.has(name)) {
    return false;
  }
  return ONE_WORD_HEADERS.has(name) || name.includes('-');
}
