'use client';

import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import type { ErrorView } from '../../view/types';
import { CopyStatus } from '../copy/copy-status';
import { useCopy } from '../copy/use-copy';
import { Icon } from '../icon/icon';
import { partProps } from '../part-props';

interface ViewRequestIdProps extends Omit<ComponentPropsWithoutRef<'span'>, 'children'> {
  view: Pick<ErrorView, 'error' | 'requestId' | 'labels' | 'lang' | 'dir'>;
}

/** A view's request id, with a button that copies it. Nothing, where it has none. */
export const ViewRequestId = /* @__PURE__ */ forwardRef<HTMLSpanElement, ViewRequestIdProps>(
  function ViewRequestId({ view, ...props }, ref) {
    const { error, requestId = '', labels } = view;
    const { sourceRef, copy, outcome } = useCopy<HTMLElement>(requestId);
    if (!requestId) {
      return null;
    }

    return (
      <span {...partProps('ree-request-id', view, error, props)} ref={ref}>
        <span>{labels.requestId}</span>{' '}
        <span className="ree-request-id-value">
          <code ref={sourceRef} className="ree-code" dir="ltr" translate="no">
            {requestId}
          </code>
          <button
            type="button"
            className="ree-quiet-button"
            aria-label={labels.copyRequestId}
            title={labels.copyRequestId}
            onClick={copy}
          >
            <Icon name={outcome === 'copied' ? 'check' : 'copy'} />
          </button>
        </span>
        <CopyStatus outcome={outcome} labels={labels} />
      </span>
    );
  },
);
