'use client';

import { forwardRef, useMemo, type ComponentPropsWithoutRef } from 'react';
import { useCatalog } from '../../provider/contexts';
import { useApiError } from '../../provider/use-api-error';
import { wordViewLabels } from '../../view/word-view';
import { ViewRequestId } from './view-request-id';

/** The props of `RequestId`. */
export interface RequestIdProps extends Omit<ComponentPropsWithoutRef<'span'>, 'children'> {
  /** Whatever the request threw. */
  error: unknown;
}

/**
 * The id to quote to support, with a button that copies it. Nothing, where the error has none.
 *
 * @example
 * <RequestId error={mutation.error} />
 */
export const RequestId = /* @__PURE__ */ forwardRef<HTMLSpanElement, RequestIdProps>(
  function RequestId({ error: thrown, ...props }, ref) {
    const error = useApiError(thrown);
    const catalog = useCatalog();
    const labels = useMemo(() => wordViewLabels(catalog), [catalog]);
    if (!error) {
      return null;
    }
    const view = {
      error,
      requestId: error.requestId,
      labels,
      lang: catalog.lang,
      dir: catalog.dir,
    };
    return <ViewRequestId {...props} ref={ref} view={view} />;
  },
);
