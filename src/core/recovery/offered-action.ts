import type { ApiError } from '../error/api-error';
import { isIdempotencyCode } from '../error/codes';
import type { ErrorKind } from '../error/types';
import { reasonEntry } from '../meaning/reasons/table';
import type { Action } from './action';
import { canRetryHelp } from './retry-rules';

export type { Action };
export type ActionHandlers = { [Name in Action]?: (() => unknown) | undefined };

/** The order of the buttons. */
const ACTIONS: readonly Action[] = ['reload', 'retry', 'signIn', 'upgrade', 'refetch'];

/** What helps where the reason is not known. */
const ACTION_BY_KIND: Partial<Record<ErrorKind, Action>> = {
  unauthenticated: 'signIn',
  payment_required: 'upgrade',
  conflict: 'refetch',
};

/** A conflict over a field or an idempotency key is still there once the latest version is loaded. */
function isConflictOverRequest({ kind, fields, code }: ApiError): boolean {
  return kind === 'conflict' && (fields.length > 0 || isIdempotencyCode(code));
}

/** What removes the cause of an error. */
function remedyFor(error: ApiError): Action | undefined {
  // A 402 says that the quota is one that money can raise.
  if (error.reason === 'quota_exceeded' && error.kind === 'payment_required') {
    return 'upgrade';
  }
  const entry = reasonEntry(error.reason);
  if (entry) {
    return entry.action;
  }
  return isConflictOverRequest(error) ? undefined : ACTION_BY_KIND[error.kind];
}

function canHelp(action: Action, error: ApiError): boolean {
  return action === 'retry' ? canRetryHelp(error) : action === remedyFor(error);
}

/** The actions that can help with an error, and that have a handler. */
export function offeredActions(error: ApiError, handlers: ActionHandlers): Action[] {
  return ACTIONS.filter((action) => handlers[action] && canHelp(action, error));
}
