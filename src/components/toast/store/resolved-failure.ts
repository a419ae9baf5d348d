import { isApiError } from '../../../core/error/api-error';
import { isList, isRecord, isStatus, type UnknownRecord } from '../../../core/guards';

/** A way in which a client says "failed" with a promise that resolves. */
interface FailedResult {
  name: string;
  matches: (result: UnknownRecord) => boolean;
  /** What the client would have thrown. By default the whole result. */
  pick?: (result: UnknownRecord) => unknown;
}

const isErrorStatus = (status: unknown) => isStatus(status) && status >= 400;

const FAILED_RESULTS: readonly FailedResult[] = [
  {
    name: 'an error that was caught and returned',
    matches: (result) => result instanceof Error || isApiError(result),
  },
  {
    name: 'fetch',
    matches: ({ ok, status }) => ok === false && isStatus(status),
  },
  {
    name: 'openapi-fetch, hey-api',
    matches: ({ response }) => isRecord(response) && response.ok === false,
  },
  {
    name: 'axios with validateStatus',
    matches: ({ status, headers }) => isErrorStatus(status) && isRecord(headers),
  },
  {
    name: 'Supabase',
    matches: ({ status, error }) => isErrorStatus(status) && Boolean(error),
  },
  {
    name: 'a Redux thunk that was rejected with a value',
    matches: ({ meta }) => isRecord(meta) && meta.rejectedWithValue === true,
    pick: ({ payload }) => payload,
  },
  {
    name: 'RTK Query, the refetch of TanStack Query, Apollo, better-auth',
    matches: ({ error }) => Boolean(error),
    pick: ({ error }) => error,
  },
  {
    name: 'a GraphQL response',
    matches: (result) => 'data' in result && isList(result.errors) && result.errors.length > 0,
  },
  {
    name: 'a result of the app’s own',
    matches: ({ ok, success }) => ok === false || success === false,
  },
];

/** The failure in what a handler resolved to, or `undefined` where it succeeded. */
export function failureInResult(result: unknown): unknown {
  if (!isRecord(result)) {
    return undefined;
  }
  const form = FAILED_RESULTS.find(({ matches }) => matches(result));
  if (!form) {
    return undefined;
  }
  return form.pick?.(result) ?? result;
}
