'use client';

import { useEffect, useState, type ReactElement } from 'react';
import { useLatest } from '../../../view/use-latest';
import type { Toast } from '../store/toast-state';
import { useToastView, type ErrorToastView } from '../use-toast-view';
import { useToasts } from '../use-toasts';
import { createAppToaster, type AppToaster } from './app-toaster';

/** The props of `ErrorToastAdapter`. */
export interface ErrorToastAdapterProps {
  /** Shows a toast in your toaster. It is called again under the same `id` when the toast changes. */
  show: (toast: ErrorToastView) => unknown;
  /** Takes a toast out of your toaster. */
  dismiss: (id: string) => unknown;
}

/**
 * Sends the toasts of `showErrorToast` and `QueryErrorToasts` to a toaster of your own. Render it
 * once, inside the provider, in place of `ErrorToaster`.
 *
 * @example
 * <ErrorToastAdapter
 *   show={({ id, title, description, action, onDismiss }) =>
 *     toast.error(title, {
 *       id,
 *       description,
 *       action: action && { label: action.label, onClick: action.run },
 *       onDismiss,
 *       onAutoClose: onDismiss,
 *     })
 *   }
 *   dismiss={(id) => toast.dismiss(id)}
 * />
 */
export function ErrorToastAdapter(props: ErrorToastAdapterProps): ReactElement {
  const toasts = useToasts() ?? [];
  const propsRef = useLatest(props);
  const [appToaster] = useState(() => createAppToaster(propsRef));

  useEffect(() => appToaster.keepOnly(toasts.map(({ id }) => id)));
  useEffect(() => appToaster.stop, [appToaster]);

  // Oldest first, as they came.
  const adapted = toasts.map((toast) => (
    <AdaptedToast key={toast.id} toast={toast} appToaster={appToaster} />
  ));
  return <>{adapted.reverse()}</>;
}

function AdaptedToast({ toast, appToaster }: { toast: Toast; appToaster: AppToaster }): null {
  const view = useToastView(toast);
  // After every render, since `show` may have failed. The same view is not shown twice.
  useEffect(() => appToaster.show(view));
  return null;
}
