import { isApiError } from '../error/api-error';
import { isStored, type Exchange } from '../exchange';
import { attempt, isObject, isString } from '../guards';
import { redact } from '../redaction/redact';
import { chainOf } from './chain';
import { DIALECTS } from './dialects';
import { findExchange, findResponse } from './find-exchange';
import { findInterruption } from './find-interruption';
import { findRequest } from './find-request';
import { exchangeInMessage } from './message';
import { isException, textOf, type Thrown } from './thrown';

const STARTS_LIKE_A_BODY = /^\s*[[{")]/;

interface InspectOptions {
  /** The caller has given a status or headers. */
  hasResponse: boolean;
}

/** Tells what was thrown: an ApiError, a client's error or the cause of one, a body, or a bug. */
export function inspect(input: unknown, { hasResponse }: InspectOptions): Exchange {
  if (!isObject(input)) {
    // With no sign of a response, anything but JSON text was thrown by the app itself.
    const isJsonText = isString(input) && STARTS_LIKE_A_BODY.test(input);
    return hasResponse || isJsonText ? { body: input } : { message: input };
  }

  // A getter that throws leaves the value unrecognised, and the rest of it readable.
  const recognised = attempt(() => recognise(input, { hasResponse }));
  return recognised ?? (isException(input) ? describeBug(input) : { body: input });
}

function recognise(input: Thrown, { hasResponse }: InspectOptions): Exchange | undefined {
  // Plain data that comes with its status is the body, whatever it has in its `error`.
  const chain = hasResponse && !isException(input) ? [input] : chainOf(input);
  for (const [depth, link] of chain.entries()) {
    if (isApiError(link) || isStored(link)) {
      return link;
    }
    const exchange = readLink(link, chain.slice(depth + 1));
    if (exchange) {
      return { request: findRequest(chain), ...exchange };
    }
  }

  const interruption = hasResponse ? undefined : findInterruption(chain);
  if (interruption) {
    return { request: findRequest(chain), ...interruption };
  }

  const exception = isException(input) ? input : chain.find((link) => link instanceof Error);
  if (!exception) {
    return undefined;
  }
  return chain.map(exchangeInMessage).find(isObject) ?? describeBug(exception);
}

function readLink(link: Thrown, causes: readonly Thrown[]): Exchange | undefined {
  const dialect = DIALECTS.find(({ matches }) => matches(link));
  const exchange = dialect?.read(link) ?? findExchange(link);
  if (exchange?.status && isInterrupted(exchange.status, link, causes)) {
    return undefined;
  }
  return exchange;
}

/** Whether what went wrong is an interruption, although the error has a status. */
function isInterrupted(status: number, link: Thrown, causes: readonly Thrown[]): boolean {
  const exceptions = causes.filter((cause) => cause instanceof Error);
  // The response was a success until its body broke off.
  if (status < 400 && isException(link)) {
    return findInterruption([link, ...exceptions]) !== undefined;
  }
  // Octokit and Eden make up a 5xx for a request that had no response, Octokit also on an abort.
  if (status >= 500 && !findResponse(link)) {
    return link.name === 'AbortError' || findInterruption(exceptions) !== undefined;
  }
  return false;
}

function describeBug(exception: Thrown): Exchange {
  const message = textOf(exception.message);
  // Next.js hides a server's exception behind a digest. Unlike a bug here, that crash may pass.
  const digest = textOf(exception.digest);
  return {
    message,
    requestId: digest || undefined,
    retryable: digest !== '',
    // An error tracker follows `cause`, so it must not lead to what is redacted from the message.
    cause: redact(message) === message ? exception : undefined,
  };
}
