import { ErrorToastAdapter, type ErrorToastView } from 'react-error-envelope';
import { toast } from 'sonner';

/** Sends the kit's toasts to sonner. Render it once, after your `<Toaster />`. */
export function ErrorToasts() {
  return <ErrorToastAdapter show={show} dismiss={toast.dismiss} />;
}

function show(view: ErrorToastView) {
  const { id, title, action, requestId, onDismiss } = view;
  const lines = [
    view.description,
    ...view.issues.map(({ name, message }) => (name ? `${name}: ${message}` : message)),
    view.moreIssues,
    requestId && `${view.labels.requestId} ${requestId}`,
  ];

  toast.error(title, {
    id,
    description: lines.map((line, index) => <div key={index}>{line}</div>),
    // sonner speaks every change in a toast, which would be each second of a countdown.
    action: action && { label: <span aria-live="off">{action.label}</span>, onClick: action.run },
    // The button goes below the words. Beside them, a countdown would leave them no room.
    style: { display: 'grid', gridTemplateColumns: 'auto 1fr', alignItems: 'start' },
    actionButtonStyle: { gridColumn: 2, justifySelf: 'start', margin: 0 },
    duration: action || requestId ? Infinity : 8000,
    closeButton: true,
    onDismiss,
    onAutoClose: onDismiss,
  });
}
