import { useEffect, useId, useRef, type ReactNode } from 'react';

interface ModalProps {
  title: string;
  className: string;
  onClose: () => void;
  children: ReactNode;
}

/** A native dialog, which is open for as long as it is rendered. */
export function Modal({ title, className, onClose, children }: ModalProps) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => ref.current?.showModal(), []);

  return (
    <dialog ref={ref} className={`modal ${className}`} aria-labelledby={titleId} onClose={onClose}>
      <div className="stack">
        <h2 id={titleId} className="heading">
          {title}
        </h2>
        {children}
      </div>
    </dialog>
  );
}

export function CancelButton() {
  return (
    <button
      type="button"
      className="button"
      onClick={({ currentTarget }) => currentTarget.closest('dialog')?.close()}
    >
      Cancel
    </button>
  );
}
