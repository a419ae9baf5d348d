import { isReceivable } from './body/receive';
import { inspect } from './clients/inspect';
import { ApiError, isApiError } from './error/api-error';
import { failures, type Failure } from './error/failure';
import { merge, readExchange, type Exchange } from './exchange';
import { attempt, isObject, type UnknownRecord } from './guards';
import { formatsVersion } from './register-formats';

/** Reads an exchange anew. The failure keeps its identity, and its error too if that is the same. */
export function updateFailure(failure: Failure, exchange: Exchange): void {
  const { error: previous } = failure;
  const error = attempt(() => readExchange({ ...exchange, receivedAt: previous.receivedAt }));
  failure.source = { exchange, formatsVersion: formatsVersion() };
  if (!error || (!failure.unread && JSON.stringify(error) === JSON.stringify(previous))) {
    return;
  }
  failure.error = error;
  failures().set(error, failure);
}

function createFailure(input: unknown, options: Exchange): Failure {
  const found = inspect(input, { hasResponse: Boolean(options.status ?? options.headers) });
  if (isApiError(found)) {
    return failures().get(found) ?? { error: found };
  }
  const whole = merge(found, options);
  const { body } = whole;
  const exchange = isReceivable(body) ? { ...whole, body: undefined } : whole;
  const failure: Failure = {
    error: readExchange(exchange),
    source: { exchange, formatsVersion: formatsVersion() },
  };
  if (isReceivable(body) && !body.bodyUsed) {
    failure.unread = whole;
    failures().set(failure.error, failure);
  }
  return failure;
}

function createFailureSafely(input: unknown, options: Exchange): Failure {
  const failure = attempt(() => createFailure(input, options));
  return failure ?? { error: new ApiError('', { status: options.status }) };
}

/** Apollo wraps one result's errors twice, for its links and for its hooks. */
function identityOf(thrown: UnknownRecord): object {
  const errors = attempt(() =>
    thrown.name === 'CombinedGraphQLErrors' ? thrown.errors : undefined,
  );
  return isObject(errors) ? errors : thrown;
}

function findSharedFailure(thrown: UnknownRecord): Failure {
  const identity = identityOf(thrown);
  const known = failures().get(identity);
  if (!known) {
    const failure = createFailureSafely(thrown, {});
    failures().set(identity, failure);
    if (failure.source) {
      failures().set(failure.error, failure);
    }
    return failure;
  }
  if (known.source && known.source.formatsVersion !== formatsVersion()) {
    updateFailure(known, known.source.exchange);
  }
  return known;
}

/** The failure that `input` stands for. With no options, an object always gives the same one. */
export function toFailure(input: unknown, given?: Exchange): Failure {
  const { status, headers, formats, request } = given ?? {};
  const options = merge({ status, headers, formats, request });
  const hasOptions = Object.keys(options).length > 0;
  // An ApiError is its own identity.
  if (hasOptions || !isObject(input) || isApiError(input)) {
    return createFailureSafely(input, options);
  }
  return findSharedFailure(input);
}
