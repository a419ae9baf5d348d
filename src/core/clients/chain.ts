import { attempt, isObject } from '../guards';
import { MAX_CAUSES } from '../limits';
import { isException, type Thrown } from './thrown';

/** A thrown value and the failures inside it, outermost first. */
export function chainOf(thrown: Thrown): Thrown[] {
  const chain = [thrown];
  let inner = innerOf(thrown);
  while (isObject(inner) && chain.length < MAX_CAUSES) {
    chain.push(inner);
    inner = innerOf(inner);
  }
  return chain;
}

function innerOf(thrown: Thrown): unknown {
  if (!isException(thrown)) {
    return isResult(thrown) ? thrown.error : undefined;
  }
  if (isObject(thrown.cause)) {
    return thrown.cause;
  }
  // Clients have many names for a cause: `networkError`, `originalError`, `lastError`, `context`.
  return attempt(() => Object.values(thrown).find(isException));
}

/** Whether plain data is what a client returns in place of throwing, such as `{ data, error }`. */
function isResult(value: Thrown): boolean {
  if (!isObject(value.error)) {
    return false;
  }
  return value.error instanceof Error || 'data' in value || Object.keys(value).length === 1;
}
