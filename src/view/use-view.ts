'use client';

import { useCallback, useContext, useMemo } from 'react';
import type { ApiError } from '../core/error/api-error';
import { failureOf } from '../core/error/failure';
import { offeredActions, type Action, type ActionHandlers } from '../core/recovery/offered-action';
import { callSafely } from '../provider/call-safely';
import { useCatalog, useSettings } from '../provider/contexts';
import { caughtContext } from './caught-context';
import type { ErrorView } from './types';
import { useActionHandlers, type RecoveryProps } from './use-action-handlers';
import { useActions } from './use-actions';
import { useFailureKey } from './use-failure-key';
import { useLatest } from './use-latest';
import { wordView } from './word-view';

interface ViewOptions extends RecoveryProps {
  onDismiss?: (() => unknown) | undefined;
  /** The failure whose wait holds "Try again" back, where a view stands for several. */
  waitsFor?: ApiError | undefined;
  /** The error has been cleared, and stays only while its retry is pending. */
  isCleared?: boolean | undefined;
}

/**
 * The view of a parsed error, which is the same object until something in it changes. It neither
 * reports the error nor counts as showing it on the page.
 */
export function useView(error: ApiError, options: ViewOptions): ErrorView;
export function useView(error: ApiError | undefined, options: ViewOptions): ErrorView | undefined;
export function useView(error: ApiError | undefined, options: ViewOptions): ErrorView | undefined {
  const catalog = useCatalog();
  const { showDetails = true } = useSettings();
  const caught = useContext(caughtContext());
  const handlers = useActionHandlers(options);
  const onDismiss = useStableHandler(options.onDismiss);
  const failureKey = useFailureKey(options.isCleared ? undefined : error);

  const types = error ? chooseActions(error, handlers, caught) : [];
  const { actions } = useActions({ error, types, handlers, waitsFor: options.waitsFor });
  const words = useMemo(() => error && wordView(catalog, error), [catalog, error]);

  return useMemo(
    () => words && { ...words, showDetails, failureKey, action: actions[0], actions, onDismiss },
    [words, showDetails, failureKey, actions, onDismiss],
  );
}

function chooseActions(
  error: ApiError,
  handlers: ActionHandlers,
  caught: ApiError | undefined,
): Action[] {
  const offered = offeredActions(error, handlers);
  if (offered.length > 0 || !handlers.retry) {
    return offered;
  }
  // Sending a request again cannot mend a bug, but rendering again may.
  const isCaught = caught !== undefined && failureOf(caught) === failureOf(error);
  return isCaught && error.kind === 'unexpected' ? ['retry'] : [];
}

function useStableHandler(handler: (() => unknown) | undefined): (() => void) | undefined {
  const handlerRef = useLatest(handler);
  const call = useCallback(() => void callSafely(() => handlerRef.current?.()), [handlerRef]);
  return handler ? call : undefined;
}
