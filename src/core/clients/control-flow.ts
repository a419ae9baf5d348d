import { attempt, isObject } from '../guards';
import { MAX_CAUSES } from '../limits';
import { textOf } from './thrown';

/** How the digests start. What follows a semicolon is an argument, such as where to redirect. */
const CONTROL_FLOW_DIGESTS = [
  'NEXT_REDIRECT',
  'NEXT_HTTP_ERROR_FALLBACK',
  'NEXT_NOT_FOUND',
  'NEXT_PRERENDER_INTERRUPTED',
  'BAILOUT_TO_CLIENT_SIDE_RENDERING',
  'DYNAMIC_SERVER_USAGE',
  'HANGING_PROMISE_REJECTION',
];

/** Whether Next threw this to redirect, show "not found" or stop prerendering. It is no failure. */
export function isControlFlow(thrown: unknown): boolean {
  return attempt(() => hasControlFlowDigest(thrown, MAX_CAUSES)) ?? false;
}

function hasControlFlowDigest(thrown: unknown, causesLeft: number): boolean {
  if (!isObject(thrown) || causesLeft < 0) {
    return false;
  }
  const [name = ''] = textOf(thrown.digest).split(';');
  return CONTROL_FLOW_DIGESTS.includes(name) || hasControlFlowDigest(thrown.cause, causesLeft - 1);
}
