import { useId, useState, type ReactNode } from 'react';
import { dismissErrorToast, showErrorToast } from 'react-error-envelope';

interface ActionButtonProps {
  /** Sends the write, and rejects if that fails. */
  action: () => Promise<unknown>;
  errorTitle: string;
  children: ReactNode;
}

/** A button for a write. Its toast says what failed, and can send it again. */
export function ActionButton({ action, errorTitle, children }: ActionButtonProps) {
  const id = useId();
  const [isBusy, setIsBusy] = useState(false);

  async function send() {
    if (isBusy) {
      return;
    }
    setIsBusy(true);
    // Left open, the last attempt's toast could send the write a second time.
    dismissErrorToast(id);
    try {
      await action();
    } catch (error) {
      showErrorToast(error, { id, title: errorTitle, onRetry: action });
    }
    setIsBusy(false);
  }

  return (
    <button type="button" aria-disabled={isBusy} onClick={send}>
      {children}
    </button>
  );
}
