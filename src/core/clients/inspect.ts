import { isApiError } from '../error/api-error';
import { isStored, type Exchange } from '../exchange';
import { isObject, isString } from '../guards';
import { MAX_CAUSES } from '../limits';
import { redact } from '../redaction/redact';
import { isException } from './client-error';
import { findExchange, findRequest } from './find-exchange';
import { findInterruption } from './find-interruption';

/** Tells what was thrown: an ApiError, a client's error or the cause of one, a body, or a bug. */
export const inspect = (input: unknown, hasResponse: unknown): Exchange => {
  if (!isObject(input)) {
    // With no sign of a response, anything but JSON text was thrown by the app itself.
    const isBody = hasResponse || (isString(input) && /^\s*[[{")]/.test(input));
    return isBody ? { body: input } : { message: input };
  }

  let link: unknown = input;
  for (let depth = 0; depth < MAX_CAUSES && isObject(link); depth++) {
    if (isApiError(link) || isStored(link)) return link;
    const found = findExchange(link) ?? (!hasResponse && findInterruption(link));
    if (found) return { ...found, request: findRequest(input) ?? findRequest(link) };
    if (!isException(input)) return { body: input };
    link = link.cause ?? link.networkError;
  }
  // Next.js hides a server's exception behind a digest. Unlike a bug here, that crash may pass.
  return {
    message: input.message,
    requestId: input.digest as string,
    retryable: !!input.digest,
    // An error tracker follows `cause`, so it must not lead to what is redacted from the message.
    cause: redact(input.message as string) === input.message && input,
  };
};
