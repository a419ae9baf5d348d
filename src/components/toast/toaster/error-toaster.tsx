'use client';

import { forwardRef, useState, type ComponentPropsWithoutRef } from 'react';
import { useToasts } from '../use-toasts';
import { ToastStack } from './toast-stack';

/** Where the toasts stack. */
type ToasterPosition = `${'top' | 'bottom'}-${'left' | 'center' | 'right'}`;

/** The props of `ErrorToaster`. */
export interface ErrorToasterProps extends Omit<ComponentPropsWithoutRef<'section'>, 'children'> {
  /**
   * Where the toasts stack.
   * @default the bottom corner where lines end: right, or left in a right-to-left language
   */
  position?: ToasterPosition | undefined;
  /**
   * The key that takes focus to the toasts and back, such as `Alt+T`.
   * @default 'F6'
   */
  hotkey?: string | undefined;
}

/**
 * Shows the toasts of `showErrorToast`, above any modal. Render it once, inside the provider.
 *
 * @example
 * <ErrorProvider>
 *   <App />
 *   <ErrorToaster position="top-center" />
 * </ErrorProvider>
 */
export const ErrorToaster = /* @__PURE__ */ forwardRef<HTMLElement, ErrorToasterProps>(
  function ErrorToaster({ position, hotkey = 'F6', ...props }, ref) {
    const toasts = useToasts();
    // Stays behind in the page, to tell which document that is and when a modal has hidden it.
    const [anchor, setAnchor] = useState<Element | null>(null);

    return (
      <span hidden ref={setAnchor}>
        {toasts && anchor && (
          <ToastStack
            data-position={position}
            {...props}
            forwarded={ref}
            toasts={toasts}
            hotkey={hotkey}
            anchor={anchor}
          />
        )}
      </span>
    );
  },
);
