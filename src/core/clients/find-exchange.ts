import { isUnread } from '../body/receive';
import type { Exchange } from '../exchange';
import { isList, isObject, isString, type UnknownRecord } from '../guards';
import { toHeaderMap } from '../headers';
import type { RequestSummary } from '../types';
import { isException } from './find-interruption';

const toRecord = (value: unknown): UnknownRecord => (isObject(value) ? value : {});

const isStatus = (value: unknown): value is number =>
  typeof value === 'number' && value >= 100 && value < 600;

/** Where each client keeps the body, in the order in which to look. */
function findBody(thrown: UnknownRecord, response: UnknownRecord): unknown {
  const places = [
    thrown.shape, // tRPC
    toRecord(thrown.meta).responseJSON, // tRPC, for JSON that is not its own
    response.data === undefined || response.errors ? undefined : response.data, // axios
    thrown.bodyText, // Apollo
    thrown.text, // wretch 2
    response.text, // superagent
    response.errors && { errors: response.errors }, // graphql-request
    isUnread(response) ? undefined : response.body, // graphql-request, got
    thrown.data, // ky 2, ofetch, RTK Query, React Router
    thrown.error, // openapi-fetch
    thrown.body, // generated OpenAPI clients
  ];
  const body = places.find((place) => place !== undefined && typeof place !== 'function');
  // A client that has read an empty body leaves the key, and nothing more to read.
  const isConsumed = response.bodyUsed && ('data' in thrown || 'error' in thrown);
  return body ?? (isUnread(response) && !isConsumed ? response : undefined);
}

/** Finds the response in a client's error by its structure, so that no client is imported. */
export function findExchange(thrown: UnknownRecord): Exchange | undefined {
  if (isUnread(thrown)) return { status: thrown.status, headers: thrown.headers, body: thrown };

  const isThrown = isException(thrown);
  const response = toRecord(thrown.response ?? toRecord(thrown.meta).response);
  const status = [
    thrown.shape && toRecord(thrown.data).httpStatus, // a tRPC batch has its own status
    response.status,
    thrown.originalStatus,
    thrown.status,
    thrown.statusCode,
  ].find(isStatus);
  const headers = response.headers ?? thrown.headers;

  const errors = thrown.name === 'CombinedGraphQLErrors' ? thrown.errors : thrown.graphQLErrors;
  if (isList(errors) && errors.length > 0) return { status, headers, body: { errors } };

  const hasResponse = !!response.headers || 'data' in response;
  // A body can have a `status` and `data` too, but then it has more: a message, a code.
  const isWrapper =
    'data' in thrown &&
    ('statusText' in thrown || 'originalStatus' in thrown || Object.keys(thrown).length === 2);
  if (!status || !(isThrown || hasResponse || isWrapper)) return undefined;

  const body = findBody(thrown, response);
  // An SDK's own error class has no response: it holds what the server said.
  const isOwnClass = body === undefined && isThrown && !thrown.response && !('data' in thrown);
  return { status, headers, body: isOwnClass ? describeOwn(thrown) : body };
}

function describeOwn({ message, code, requestId, details, errors }: UnknownRecord) {
  return { message, code, requestId, details, errors };
}

/** The method and idempotency key of the request, for the clients that keep it. */
export function findRequest(thrown: UnknownRecord): RequestSummary | undefined {
  if (!isException(thrown)) return undefined;
  // ofetch leaves the method of a plain GET unset.
  const implied = thrown.name === 'FetchError' && thrown.options && { method: 'GET' };
  const request = [
    thrown.config,
    thrown.request,
    thrown.options,
    toRecord(thrown.response).req,
    implied,
  ]
    .map(toRecord)
    .find(({ method }) => isString(method));
  return (
    request && {
      method: request.method as string,
      idempotencyKey: toHeaderMap(request.headers).get('idempotency-key'),
    }
  );
}
