import { isString } from '../guards';
import type { Reading } from '../error/types';
import { isException, type ClientError } from './client-error';

/**
 * How clients and runtimes report that no response came, matched against "code name message".
 * The order matters: a failed import starts like a network failure.
 */
const INTERRUPTIONS: [signature: RegExp, meaning: Reading][] = [
  [
    /ChunkLoadError|CSS chunk|preload CSS|dynamically imported module|module script failed/,
    { code: 'chunk_load_failed' },
  ],
  [
    /^(?!TIMEOUT)(\S+ )?(ABORTED|(Abort|Canceled)Error)\b|Error (CancelledError|Request aborted)$/,
    { kind: 'cancelled' },
  ],
  [/^(\S+ )?(TimeoutError|ECONNABORTED|ETIMEDOUT|TIMEOUT_ERROR)/, { kind: 'timeout' }],
  [
    // A bug throws a TypeError too, so that name alone proves nothing.
    /^(ERR_NETWORK|FETCH_ERROR|ECONN|ENOTFOUND|NetworkError|TypeError (Failed to fetch|fetch failed|Load failed|terminated$|[Nn]etwork ?([Ee]rror|request)|The \w+ connection))/,
    { kind: 'network' },
  ],
];

/** What it means that a request has no response: a network failure, a timeout or an abort. */
export const findInterruption = (thrown: ClientError): Reading | undefined => {
  // superagent marks a network failure as `crossDomain`; an opaque response has the status 0.
  if (thrown.crossDomain || (thrown.status === 0 && thrown.headers)) return { kind: 'network' };

  // axios reports every signal as a cancellation, also `AbortSignal.timeout()`.
  const name =
    thrown.config?.signal?.reason?.name === 'TimeoutError' ? 'TimeoutError' : thrown.name;
  // RTK Query returns plain data. A body's `code` is left out, since gRPC has an ABORTED too.
  const plainParts = /_ERROR$/.test(thrown.status as string)
    ? [thrown.status, thrown.error]
    : [name];
  const parts = isException(thrown) ? [thrown.code, name, thrown.message] : plainParts;
  const signature = parts.filter(isString).join(' ');
  return INTERRUPTIONS.find(([pattern]) => pattern.test(signature))?.[1];
};
