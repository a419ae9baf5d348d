'use client';

import {
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type ReactElement,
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
  forwarded: ForwardedRef<HTMLElement>;
}

/** The toasts on screen, and the count of those that wait. */
export function ToastStack({
  toasts,
  hotkey,
  page,
  forwarded,
  ...props
}: ToastStackProps): ReactElement {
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

  const visible = pickVisible(toasts);
  const waiting = toasts.length - visible.length;

  return createPortal(
    <StackChanges stackRef={stackRef} total={toasts.length}>
      <section
        aria-label={isEmpty ? undefined : label('toaster', { hotkey })}
        {...partProps('ree-toaster', catalog, undefined, props)}
        ref={stackRef}
      >
        {visible.map((toast) => (
          <ToastCard key={toast.id} toast={toast} isPaused={visible.some(isHeld)} />
        ))}
        {waiting > 0 && (
          <div className="ree-card ree-toast ree-toast-more">
            <span>{label('moreErrors', { count: waiting })}</span>
            <button type="button" className="ree-quiet-button" onClick={() => dismissErrorToast()}>
              {label('dismissAll')}
            </button>
          </div>
        )}
      </section>
      <Announcer toasts={toasts} />
    </StackChanges>,
    layer,
  );
}

/** The toasts that the reader is using, and the newest of the rest. */
function pickVisible(toasts: Toast[]): Toast[] {
  let room = MAX_VISIBLE - toasts.filter(isHeld).length;
  return toasts.filter((toast) => isHeld(toast) || room-- > 0);
}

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
