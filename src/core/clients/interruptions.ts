import type { Reading } from '../error/types';

/** A way in which a client or a runtime says that no response came. Any one sign is enough. */
export interface Interruption {
  name: string;
  means: Reading;
  /** Names of errors. */
  names?: readonly string[];
  codes?: readonly string[];
  /** The message of an error of any name. */
  message?: RegExp;
  /** The message of a `TypeError`. A bug throws one too, so that name alone proves nothing. */
  typeError?: RegExp;
  /** The message of an error that is known to have no response, by its status of 0. */
  unanswered?: RegExp;
  /** The message of an error whose stack is empty, which means that no script caused it. */
  unscripted?: RegExp;
}

const MISSING_CHUNK: Reading = { code: 'chunk_load_failed', reason: 'app_outdated' };
const APP_OUTDATED: Reading = { reason: 'app_outdated' };
const TIMEOUT: Reading = { kind: 'timeout' };
const CANCELLED: Reading = { kind: 'cancelled' };
const NETWORK: Reading = { kind: 'network' };

/**
 * The first entry that fits an error or any of its causes decides. A failed import starts like a
 * network failure, and a timeout is carried out by an abort, so each stands above the other.
 */
export const INTERRUPTIONS: readonly Interruption[] = [
  {
    name: "a bundler's chunk",
    means: MISSING_CHUNK,
    names: ['ChunkLoadError'],
    codes: ['CSS_CHUNK_LOAD_FAILED'],
    message: /^Loading (?:CSS )?chunk \S+ failed|^Unable to preload CSS/,
  },
  {
    name: "a browser's import",
    means: MISSING_CHUNK,
    message: /dynamically imported module|module script failed/,
  },
  {
    name: "WebKit's import, answered with the app's page",
    means: MISSING_CHUNK,
    message: /is not a valid JavaScript MIME type/,
  },
  {
    name: 'a server action that a deploy has removed',
    means: APP_OUTDATED,
    names: ['UnrecognizedActionError'],
    message: /^Failed to find Server Action|^Server Action "\w+" was not found/,
  },

  // The AWS SDK names this one a TimeoutError.
  { name: 'a reset connection', means: NETWORK, codes: ['ECONNRESET', 'EPIPE'] },
  {
    name: 'a timeout',
    means: TIMEOUT,
    names: [
      'TimeoutError',
      'AjaxTimeoutError',
      'APIConnectionTimeoutError',
      'MeilisearchRequestTimeOutError',
    ],
    codes: ['ETIMEDOUT', 'TIMEOUT_ERROR', 'UND_ERR_HEADERS_TIMEOUT', 'UND_ERR_BODY_TIMEOUT'],
    message: /^Request timed out\.$/,
    typeError: /^(?:Network request|The request) timed out/,
    unanswered: /timeout|timed out/i,
  },
  {
    // The same error from `abort()` has that call's stack. In WebKit, neither has one.
    name: "Firefox's timeout while a body is read",
    means: TIMEOUT,
    unscripted: /^The operation was aborted\. ?$/,
  },
  {
    name: 'an abort',
    means: CANCELLED,
    names: ['AbortError', 'CanceledError', 'APIUserAbortError'],
    codes: ['ABORTED', 'ERR_CANCELED'],
    message: /^Request (?:was )?aborted\.?$|^CancelledError$/,
    typeError: /^AbortError: /,
    unanswered: /abort/i,
  },
  // Below the abort, to which axios gives the same code where the browser caused it.
  { name: 'a timeout of axios or superagent', means: TIMEOUT, codes: ['ECONNABORTED'] },

  {
    name: 'a fetch that found no server',
    means: NETWORK,
    typeError: /^(?:Failed to fetch|fetch failed|Load failed|Network ?(?:error|request))/i,
  },
  {
    name: "Safari's words for the state of the connection",
    means: NETWORK,
    typeError: /^The \w+ connection|^Could not connect to|^A server with the specified hostname/,
  },
  {
    name: 'a cut body',
    means: NETWORK,
    message: /^stream has been aborted$/,
    typeError:
      /^terminated$|^Content-Length header of network response|^Error in (?:input|body) stream/,
  },
  {
    name: "a system's network error",
    means: NETWORK,
    codes: [
      'ECONNREFUSED',
      'ENOTFOUND',
      'EAI_AGAIN',
      'EHOSTUNREACH',
      'ENETUNREACH',
      'UND_ERR_SOCKET',
      'UND_ERR_CONNECT_TIMEOUT',
    ],
  },
  {
    name: "a client's network error",
    means: NETWORK,
    names: ['NetworkError', 'APIConnectionError'],
    codes: ['ERR_NETWORK', 'FETCH_ERROR'],
    // Whatever it says: a request with no response that neither timed out nor was aborted.
    unanswered: /^/,
  },
];
