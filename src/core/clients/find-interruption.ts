import { isString, type UnknownRecord } from '../guards';
import type { ApiErrorOptions } from '../types';

/**
 * How clients and runtimes report that no response came, matched against "code name: message".
 * The order matters: a failed import starts like a network failure.
 */
const INTERRUPTIONS: [signature: RegExp, meaning: ApiErrorOptions][] = [
  [
    /ChunkLoadError:|: (Loading (CSS )?chunk|Importing a module script|Unable to preload CSS)|dynamically imported module/,
    { kind: 'unexpected', code: 'chunk_load_failed' },
  ],
  [
    /^\S* (Abort|Canceled)Error:|^ABORTED|: (CancelledError|Request aborted)$/,
    { kind: 'cancelled' },
  ],
  [/^\S* TimeoutError:|^(ECONNABORTED|ETIMEDOUT|TIMEOUT_ERROR)/, { kind: 'timeout' }],
  [
    // A bug throws a TypeError too, so its name alone proves nothing.
    /^(ERR_NETWORK|FETCH_ERROR|ECONN|ENOTFOUND|EAI_AGAIN|EPIPE|E\w+UNREACH)|^\S* (NetworkError:|TypeError: (Failed to fetch|fetch failed|Load failed|[Nn]etwork ?([Ee]rror|request)|terminated$|The (Internet|network) connection))/,
    { kind: 'network' },
  ],
];

/** Whether an object was made to be thrown. A body with a stack in it also has a status. */
export function isException(value: UnknownRecord): boolean {
  return (
    value instanceof Error ||
    !!value.isAxiosError ||
    (isString(value.stack) && isString(value.name) && !(value.status ?? value.statusCode))
  );
}

function signatureOf(thrown: UnknownRecord): string {
  // RTK Query returns plain data, with the exception as a string.
  if (/^[A-Z]+_ERROR$/.test(thrown.status as string) && isString(thrown.error)) {
    return `${thrown.status as string} ${thrown.error}`;
  }
  // axios reports every signal as a cancellation, also `AbortSignal.timeout()`.
  const { signal } = (thrown.config ?? {}) as { signal?: { reason?: Error } };
  const name = signal?.reason?.name === 'TimeoutError' ? 'TimeoutError' : thrown.name;
  // The same codes mean something else in a body: gRPC has an ABORTED.
  const code = isException(thrown) && thrown.code;
  return [code, ' ', name, ': ', thrown.message].filter(isString).join('');
}

/** What it means that a request has no response: a network failure, a timeout or an abort. */
export function findInterruption(thrown: UnknownRecord): ApiErrorOptions | undefined {
  const { status = thrown.statusCode } = (thrown.response ?? thrown) as UnknownRecord;
  if ((status as number) >= 400) return undefined;
  const signature = signatureOf(thrown);
  const meaning = INTERRUPTIONS.find(([pattern]) => pattern.test(signature))?.[1];
  // superagent marks a network failure as `crossDomain`; an opaque response has the status 0.
  const isLost = thrown.crossDomain ?? (status === 0 && 'headers' in thrown);
  return meaning ?? (isLost ? { kind: 'network' } : undefined);
}
