'use client';

import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { useCatalog } from '../../provider/contexts';
import { useApiError } from '../../provider/use-api-error';
import { useLabel } from '../../provider/use-label';
import { useCopy } from '../copy/use-copy';
import { partProps } from '../part-props';

/** The props of `RequestId`. */
export interface RequestIdProps extends Omit<ComponentPropsWithoutRef<'span'>, 'children'> {
  /** Whatever the request threw. */
  error: unknown;
}

/** The id to quote to support, with a button that copies it. Nothing, where the error has none. */
export const RequestId = /* @__PURE__ */ forwardRef<HTMLSpanElement, RequestIdProps>(
  function RequestId({ error: thrown, ...props }, ref) {
    const error = useApiError(thrown);
    const catalog = useCatalog();
    const label = useLabel();
    const id = error?.requestId;
    const { sourceRef, copy, icon, status } = useCopy<HTMLElement>(id);
    if (!id) return null;

    return (
      <span {...partProps('ree-request-id', catalog, error, props)} ref={ref}>
        <span>{label('requestId')}</span>{' '}
        <span className="ree-request-id-value">
          <code ref={sourceRef} className="ree-code" dir="ltr" translate="no">
            {id}
          </code>
          <button
            type="button"
            className="ree-quiet-button"
            aria-label={label('copyRequestId')}
            title={label('copyRequestId')}
            onClick={() => copy(id)}
          >
            {icon}
          </button>
        </span>
        {status}
      </span>
    );
  },
);
