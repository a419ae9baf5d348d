import { attempt, isString } from '../guards';
import { MAX_CAUSES } from '../limits';

const CONTROL_FLOW_DIGEST =
  /^(NEXT_(REDIRECT|HTTP_ERROR_FALLBACK|NOT_FOUND|PRERENDER_INTERRUPTED)|BAILOUT_TO_CLIENT_SIDE_RENDERING|DYNAMIC_SERVER_USAGE|HANGING_PROMISE_REJECTION)(;|$)/;

/** Whether Next threw this to redirect, show "not found" or stop prerendering. It is no failure. */
export function isControlFlow(thrown: unknown, depth = 0): boolean {
  return !!attempt(() => {
    const { digest, cause } = thrown as { digest?: unknown; cause?: unknown };
    if (isString(digest) && CONTROL_FLOW_DIGEST.test(digest)) return true;
    return cause && depth < MAX_CAUSES && isControlFlow(cause, depth + 1);
  });
}
