'use client';

import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { attachToasts } from './toasts/attach-toasts';

/**
 * Toasts each failed query or mutation that no alert, form, boundary or view shows, and says when
 * work waits for a connection. In `meta`, `errorToast: { title }` says what failed, and
 * `errorToast: false` opts out. Needs an `ErrorToaster` or an `ErrorToastAdapter`.
 *
 * @example
 * <QueryClientProvider client={client}>
 *   <App />
 *   <QueryErrorToasts />
 *   <ErrorToaster />
 * </QueryClientProvider>
 */
export function QueryErrorToasts(): null {
  const client = useQueryClient();
  useEffect(() => attachToasts(client), [client]);
  return null;
}
