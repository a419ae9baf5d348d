import { isReceivable } from '../body/receive';
import type { Exchange } from '../exchange';
import { isList, isStatus, isString } from '../guards';
import { toHeaderMap } from '../body/headers';
import type { RequestSummary } from '../error/types';
import { isException, type ClientError, type ResponseLike } from './client-error';

/** Finds the response in a client's error by its structure. */
export const findExchange = (thrown: ClientError): Exchange | undefined => {
  const { meta, data } = thrown;
  const response = isReceivable(thrown)
    ? (thrown as ResponseLike)
    : (thrown.response ?? meta?.response);
  const headers = response?.headers ?? thrown.headers;
  const status = [
    thrown.shape && data?.httpStatus, // tRPC, where a batch has a status of its own
    response?.status,
    thrown.originalStatus, // RTK Query
    thrown.status,
    thrown.statusCode,
  ].find(isStatus);
  if (response === thrown && thrown.status !== 0) return { status, headers, body: thrown };
  // React Router's own errors are for the developer: "No route matches URL".
  if (thrown.internal === true && status) return { status };

  // Apollo 4; Apollo 3 and urql; graphql-request
  const errors =
    thrown.name === 'CombinedGraphQLErrors'
      ? thrown.errors
      : (thrown.graphQLErrors ?? response?.errors);
  if (isList(errors) && errors[0]) return { status, headers, body: { errors, data: null } };

  // A body can have `status` and `data` too, but then it has more, such as a message.
  const isWrapper =
    thrown.statusText !== undefined ||
    thrown.originalStatus ||
    ('data' in thrown && Object.keys(thrown).length < 3);
  if (!status || !(isException(thrown) || isWrapper || response?.headers || response?.data))
    return undefined;

  const body =
    thrown.shape ?? // tRPC
    meta?.responseJSON ?? // tRPC, for JSON that is not its own
    response?.data ?? // axios
    thrown.bodyText ?? // Apollo
    thrown.text ?? // wretch 2
    data ?? // ky 2, ofetch, RTK Query, React Router
    thrown.error ?? // openapi-fetch
    thrown.body ?? // generated OpenAPI clients
    (isReceivable(response) ? response : (response?.text ?? response?.body)) ?? // ky 1; superagent
    // An SDK's own error class has no response: it holds what the server said.
    (response ? undefined : { message: thrown.message, code: thrown.code });
  return { status, headers, body };
};

/** The method and idempotency key of the request, for the clients that keep it. */
export const findRequest = (thrown: ClientError): RequestSummary | undefined => {
  const request = [thrown.config, thrown.request, thrown.options, thrown.response?.req].find(
    (candidate) => isString(candidate?.method),
  );
  return (
    request && {
      method: request.method as string,
      idempotencyKey: toHeaderMap(request.headers)['idempotency-key'],
    }
  );
};
