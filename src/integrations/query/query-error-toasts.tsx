'use client';

import { useQueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { attachToasts } from './toasts/attach-toasts';

/**
 * Toasts each failed query or mutation that no alert, form or boundary of the kit shows, and says
 * when work waits for a connection. `meta: { errorToast: false }` opts out. Needs an `ErrorToaster`.
 */
export function QueryErrorToasts(): null {
  const client = useQueryClient();
  useEffect(() => attachToasts(client), [client]);
  return null;
}
