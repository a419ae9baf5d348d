'use client';

import {
  forwardRef,
  useContext,
  useEffect,
  useSyncExternalStore,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
} from 'react';
import type { ApiError } from '../../core/error/api-error';
import { wordTitle } from '../../i18n/word-error';
import { useCatalog } from '../../provider/contexts';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { useShownError } from '../../provider/use-shown-error';
import { Actions } from '../action/actions';
import type { RecoveryProps } from '../action/use-action-handlers';
import { useHeldError } from '../action/use-held-error';
import { Card } from '../card/card';
import { Details } from '../details/details';
import { useFocusReturn } from '../focus/use-focus-return';
import { issuesOf } from '../message/issue-list';
import { Message } from '../message/message';
import { RequestId } from '../request-id/request-id';
import { recoveryContext, storeContext } from './contexts';
import type { FormState, FormStore } from './form-store';
import { SummaryList } from './summary-list';

/** The props of `ErrorSummary`. */
export type ErrorSummaryProps = ComponentPropsWithoutRef<'div'>;

/**
 * Takes focus after a failed submit and links to each field. It also holds what belongs to no
 * field, and failures that are not about validation. Goes inside `FormErrors`.
 */
export const ErrorSummary = /* @__PURE__ */ forwardRef<HTMLDivElement, ErrorSummaryProps>(
  function ErrorSummary(props, ref) {
    const store = useContext(storeContext());
    const state = useSyncExternalStore(store.subscribe, store.getState, store.getServerState);
    const held = useHeldError(useShownError(state.error), useContext(recoveryContext()));
    useClientLayoutEffect(() => store.addSummary(), [store]);

    const isEditedAway = state.error && !state.places.size && issuesOf(state.error).length;
    if (!held.error || isEditedAway) return null;
    return (
      <Summary
        {...props}
        {...held}
        forwarded={ref}
        error={held.error}
        store={store}
        state={state}
      />
    );
  },
);

interface SummaryProps extends ErrorSummaryProps, RecoveryProps {
  error: ApiError;
  store: FormStore;
  state: FormState;
  forwarded: ForwardedRef<HTMLDivElement>;
}

function Summary({
  error,
  store,
  state,
  forwarded,
  onRetry,
  onRefetch,
  children,
  ...props
}: SummaryProps) {
  const ref = useFocusReturn(forwarded);

  useEffect(() => {
    if (store.claimFocus(error)) ref.current?.focus();
  }, [store, error, ref]);

  return (
    // Focus is what announces it. As a live region too, it would be read twice.
    <Card
      role="group"
      aria-label={wordTitle(useCatalog(), error).text}
      aria-describedby={store.summaryId}
      tabIndex={-1}
      {...props}
      ref={ref}
      error={error}
      variant="ree-summary"
    >
      <Message id={store.summaryId} error={error}>
        <SummaryList store={store} state={state} />
      </Message>
      {children}
      <Actions error={error} onRetry={onRetry} onRefetch={onRefetch} />
      <RequestId error={error} />
      <Details error={error} />
    </Card>
  );
}
