'use client';

import { ErrorToastAdapter, type ErrorToastView } from 'react-error-envelope';
import { toast } from 'sonner';
import { ErrorActions, ErrorWords } from '@/components/error-parts';

/** Sends the kit's toasts to sonner. Render it once, after your `<Toaster />`. */
export function ErrorToasts() {
  return <ErrorToastAdapter show={show} dismiss={toast.dismiss} />;
}

function show(view: ErrorToastView) {
  toast.error(view.title, {
    id: view.id,
    description: (
      <div lang={view.lang} dir={view.dir}>
        <ErrorWords view={view} />
        <ErrorActions view={view} />
      </div>
    ),
    // What the reader may act on, or quote to support, stays until it is closed.
    duration: view.action || view.requestId ? Infinity : 8000,
    closeButton: true,
    classNames: { toast: 'items-start!', icon: 'mt-0.5 text-destructive' },
    onDismiss: view.onDismiss,
    onAutoClose: view.onDismiss,
  });
}
