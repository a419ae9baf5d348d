import { isReceivable } from '../body/receive';
import type { Exchange } from '../exchange';
import { isList, isObject, isStatus } from '../guards';
import { findFact, pathsOf } from './find-fact';
import { findHeaders, isXhr } from './find-headers';
import { jsonInMessage, retoldBody } from './message';
import { isException, type Thrown } from './thrown';

/** The facts of the response that a client's error or result holds, if it holds one. */
export function findExchange(thrown: Thrown): Exchange | undefined {
  const response = findResponse(thrown);
  const statuses = [findFact(thrown, 'status', isStatus), response?.status, response?.statusCode];
  const status = statuses.find(isStatus);

  const errors = findFact(thrown, 'graphQLErrors', isFilledList);
  if (errors) {
    return { status, headers: findHeaders(thrown, response), body: { errors, data: null } };
  }
  if (!status) {
    return undefined;
  }
  if (!response && !isException(thrown) && !isWrapper(thrown)) {
    return undefined;
  }
  return { status, headers: findHeaders(thrown, response), body: findBody(thrown, response) };
}

/** The object that the client has for the response itself. */
export function findResponse(thrown: Thrown): Thrown | undefined {
  if (isReceivable(thrown) || isXhr(thrown)) {
    return thrown;
  }
  return findFact(thrown, 'response', isResponse);
}

function isResponse(value: unknown): value is Thrown {
  if (!isObject(value)) {
    return false;
  }
  return isObject(value.headers) || isReceivable(value) || isXhr(value);
}

function isFilledList(value: unknown): value is unknown[] {
  return isList(value) && value.length > 0;
}

/** Whether plain data with a status stands around a body. A body can have a status too. */
function isWrapper(value: Thrown): boolean {
  if ('statusText' in value || 'originalStatus' in value) {
    return true;
  }
  if (isObject(value.response) && 'data' in value.response) {
    return true;
  }
  // A body with a `data` has more beside it, such as a message.
  const others = Object.keys(value).filter((key) => key !== 'status' && key !== 'headers');
  return others.length === 1 && ('data' in value || 'body' in value);
}

function findBody(thrown: Thrown, response: Thrown | undefined): unknown {
  const isBody = (value: unknown): value is unknown => value !== response && isContent(value);
  const body = findFact(thrown, 'body', isBody) ?? jsonInMessage(thrown);
  if (body !== undefined) {
    return body;
  }
  if (isReceivable(response)) {
    return response;
  }
  // A client that keeps the response, or has a place for its body, words the message itself.
  if (response || !isException(thrown) || isMadeByFetcher(thrown)) {
    return undefined;
  }
  return retoldBody(thrown);
}

/** Whether a value can be a body, unlike the `text` and the `body` of a `Response`. */
function isContent(value: unknown): boolean {
  if (!isObject(value)) {
    return typeof value === 'string';
  }
  const isStream = 'getReader' in value || Symbol.asyncIterator in value;
  return !isStream && !(value instanceof Error);
}

/** An app's fetcher puts the body on a bare `Error`, also where it could not read one. */
function isMadeByFetcher(thrown: Thrown): boolean {
  return thrown.constructor === Error && pathsOf('body').some((path) => path in thrown);
}
