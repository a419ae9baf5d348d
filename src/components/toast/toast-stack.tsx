'use client';

import {
  forwardRef,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
} from 'react';
import { createPortal } from 'react-dom';
import { useCatalog, useSettings } from '../../provider/contexts';
import { report } from '../../provider/report';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import { useLabel } from '../../provider/use-label';
import { partProps } from '../part-props';
import { Announcer } from './announcer';
import { createLayer, followModals, moveLayer } from './layer';
import { dismissErrorToast } from './show-error-toast';
import { StackChanges } from './stack-changes';
import { ToastCard } from './toast-card';
import { isHeld, MAX_VISIBLE, toastState, type Toast } from './toast-state';
import { uncoverFocus, watchKeys } from './toaster-focus';

interface ToastStackProps extends ComponentPropsWithoutRef<'section'> {
  toasts: Toast[];
  hotkey: string;
  page: Element;
}

/** The toasts on screen, and the count of those that wait. */
export const ToastStack = /* @__PURE__ */ forwardRef<HTMLElement, ToastStackProps>(
  function ToastStack({ toasts, hotkey, page, ...props }, forwarded) {
    const catalog = useCatalog();
    const label = useLabel();
    const [layer] = useState(createLayer);
    const stackRef = useRef<HTMLElement>(null);
    const isEmpty = !toasts.length;

    useImperativeHandle(forwarded, () => stackRef.current!, []);
    useReporting();
    useClientLayoutEffect(() => () => layer.remove(), [layer]);
    useClientLayoutEffect(() => {
      // With nothing to show, the toaster watches nothing and stays out of the app's modals.
      if (isEmpty) return moveLayer(layer, document.body);
      return followModals(layer, page, () => uncoverFocus(stackRef.current!));
    }, [isEmpty, layer, page]);
    useClientLayoutEffect(
      () => (isEmpty ? undefined : watchKeys(stackRef.current!, hotkey)),
      [isEmpty, hotkey],
    );

    const held = toasts.filter(isHeld);
    const newest = toasts.filter((toast) => !isHeld(toast)).slice(0, MAX_VISIBLE - held.length);
    const visible = toasts.filter((toast) => isHeld(toast) || newest.includes(toast));
    const waiting = toasts.length - visible.length;

    return createPortal(
      <StackChanges stackRef={stackRef} total={toasts.length}>
        <section
          aria-label={isEmpty ? undefined : label('toaster', { hotkey })}
          {...partProps('ree-toaster', catalog, undefined, props)}
          ref={stackRef}
        >
          {visible.map((toast) => (
            <ToastCard key={toast.id} toast={toast} isPaused={held.length > 0} />
          ))}
          {waiting > 0 && (
            <div className="ree-card ree-toast ree-toast-more">
              <span>{label('moreErrors', { count: waiting })}</span>
              <button
                type="button"
                className="ree-quiet-button"
                onClick={() => dismissErrorToast()}
              >
                {label('dismissAll')}
              </button>
            </div>
          )}
        </section>
        <Announcer toasts={toasts} />
      </StackChanges>,
      layer,
    );
  },
);

/** Tells the provider of every failure, also of those that merge or wait and so never render. */
function useReporting() {
  const settings = useSettings();
  useEffect(() => {
    const state = toastState();
    state.report = (error) => report(settings, error);
    state.unreported.splice(0).forEach(state.report);
    return () => (state.report = undefined);
  }, [settings]);
}
