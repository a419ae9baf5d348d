import { isReceivable } from '../body/receive';
import type { Exchange } from '../exchange';
import { isBoolean, isList, isObject, isStatus, isString } from '../guards';
import { readFirebaseError } from './firebase';
import { isFlattenedApiError, readFlattenedApiError } from './flattened-api-error';
import { isGrpcError, readGrpcError } from './grpc';
import { retoldBody } from './message';
import { isException, textOf, valueAt, type Thrown } from './thrown';

/** A client that retells the response in terms of its own, which paths cannot describe. */
interface Dialect {
  name: string;
  matches: (thrown: Thrown) => boolean;
  /** `undefined` leaves the value to the general reading. */
  read: (thrown: Thrown) => Exchange | undefined;
}

/** Tried in this order, before the paths of `CLIENTS`. */
export const DIALECTS: readonly Dialect[] = [
  {
    name: "Redux's copy of an ApiError",
    matches: isFlattenedApiError,
    read: readFlattenedApiError,
  },
  { name: 'Connect, gRPC-Web', matches: isGrpcError, read: readGrpcError },
  { name: 'Firebase', matches: ({ name }) => name === 'FirebaseError', read: readFirebaseError },
  { name: 'AWS SDK', matches: ({ $metadata }) => isObject($metadata), read: readAwsError },
  {
    name: 'better-fetch, better-auth',
    matches: isBodyWithStatusText,
    read: readBodyWithStatusText,
  },
  {
    name: "Apollo 4's GraphQL errors",
    matches: ({ name }) => name === 'CombinedGraphQLErrors' || name === 'CombinedProtocolErrors',
    read: ({ errors }) => ({ body: { errors, data: null } }),
  },
  {
    // These are for the developer: "No route matches URL".
    name: "React Router's own errors",
    matches: ({ internal, status }) => internal === true && isStatus(status),
    read: ({ status }) => ({ status: Number(status) }),
  },
  {
    // Its `response` is the body, whose `data` is only the field errors.
    name: 'PocketBase',
    matches: ({ isAbort, status }) => isBoolean(isAbort) && isStatus(status),
    read: ({ status, response }) => ({ status: Number(status), body: response }),
  },
  {
    name: 'oRPC',
    matches: ({ defined, status }) => isBoolean(defined) && isStatus(status),
    read: readOrpcError,
  },
  {
    name: "Supabase's database, when told to throw",
    matches: ({ name }) => name === 'PostgrestError',
    read: (thrown) => ({ body: retoldBody(thrown) }),
  },
  {
    name: 'Directus',
    matches: ({ errors, response, body }) => isList(errors) && isReceivable(response) && !body,
    read: ({ errors, response }) => withBody(response, { errors }),
  },
  {
    name: 'Meilisearch',
    matches: ({ name }) => /^Meili[Ss]earchApiError$/.test(textOf(name)),
    read: ({ cause, response }) => withBody(response, cause),
  },
  { name: 'Appwrite, Feathers', matches: hasStatusAsCode, read: readStatusAsCode },
];

/** For a client that has read the `Response`, and keeps its body apart. */
function withBody(response: unknown, body: unknown): Exchange | undefined {
  return isReceivable(response)
    ? { status: response.status, headers: response.headers, body }
    : undefined;
}

function readAwsError(thrown: Thrown): Exchange | undefined {
  const status = valueAt(thrown, '$metadata.httpStatusCode');
  if (!isStatus(status)) {
    return undefined;
  }
  const headers = valueAt(thrown, '$response.headers');
  const requestId = valueAt(thrown, '$metadata.requestId');
  // Without a `$fault` it is the parser's error, and "Unknown" stands in for a missing code.
  if (!thrown.$fault || thrown.name === 'Unknown') {
    return { status, headers, body: { requestId } };
  }
  const message = thrown.message === 'UnknownError' ? undefined : thrown.message;
  return { status, headers, body: { code: thrown.name, message, requestId } };
}

/** Whether this is the body itself with the status line added, and no wrapper around a body. */
function isBodyWithStatusText(value: Thrown): boolean {
  if (!isStatus(value.status) || !isString(value.statusText) || isException(value)) {
    return false;
  }
  if (['headers', 'readyState', 'body'].some((key) => key in value)) {
    return false;
  }
  return 'message' in value || !('data' in value);
}

function readBodyWithStatusText(value: Thrown): Exchange {
  return { status: Number(value.status), body: { ...value, statusText: undefined } };
}

function readOrpcError(thrown: Thrown): Exchange {
  const { code, message, data } = thrown;
  const status = Number(thrown.status);
  // A response that is not in its protocol is kept as `data`, under a code and words of oRPC's.
  if (isObject(data) && data.status === status && isObject(data.headers)) {
    return { status, headers: data.headers, body: data.body };
  }
  return { status, body: { code, message, data } };
}

function hasStatusAsCode(thrown: Thrown): boolean {
  const { code, status, statusCode, response } = thrown;
  if (!isException(thrown) || isStatus(status ?? statusCode) || isObject(response)) {
    return false;
  }
  return isStatus(code) && code >= 400;
}

function readStatusAsCode(thrown: Thrown): Exchange {
  return { status: Number(thrown.code), body: thrown.response ?? retoldBody(thrown) };
}
