'use client';

import {
  useImperativeHandle,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type ReactElement,
} from 'react';
import { createPortal } from 'react-dom';
import { useCatalog } from '../../../provider/contexts';
import { useClientLayoutEffect } from '../../../provider/use-client-layout-effect';
import { useLabel } from '../../../provider/use-label';
import { partProps } from '../../part-props';
import { createLayer, keepLayerOnTop, parkLayer } from '../layer/layer';
import { isHeld, MAX_VISIBLE, type Toast } from '../store/toast-state';
import { Announcer } from './announcer';
import { avoidKeyboard } from './avoid-keyboard';
import { ExpandButton } from './expand-button';
import { StackChanges } from './stack-changes';
import { StackFooter } from './stack-footer';
import { ToastCard } from './toast-card';
import { watchKeys } from './toaster-focus';
import { useKeepClear } from './use-keep-clear';
import { useLayout } from './use-layout';

interface ToastStackProps extends ComponentPropsWithoutRef<'section'> {
  toasts: Toast[];
  hotkey: string;
  anchor: Element;
  forwarded: ForwardedRef<HTMLElement>;
}

/** The toasts on screen, and the count of those that wait. */
export function ToastStack({
  toasts,
  hotkey,
  anchor,
  forwarded,
  ...props
}: ToastStackProps): ReactElement {
  const catalog = useCatalog();
  const label = useLabel();
  const [layer] = useState(() => createLayer(anchor.ownerDocument));
  const stackRef = useRef<HTMLElement>(null);
  const isEmpty = toasts.length === 0;
  const { layout, expand, collapse } = useLayout(layer, { isEmpty });

  const visible = pickVisible(toasts, layout === 'compact' ? 1 : MAX_VISIBLE);
  const newest = visible[0]?.latest;
  const waiting = toasts.length - visible.length;
  const isPaused = layout === 'expanded' || visible.some(isHeld);
  const hasFooter = layout === 'expanded' ? toasts.length > 1 : layout === 'stack' && waiting > 0;

  useImperativeHandle(forwarded, () => stackRef.current!, []);
  const keepClear = useKeepClear(stackRef, layout);
  useClientLayoutEffect(() => () => layer.remove(), [layer]);
  useClientLayoutEffect(() => {
    if (isEmpty) {
      return parkLayer(layer, anchor);
    }
    const stops = [keepLayerOnTop(layer, anchor, keepClear.check), avoidKeyboard(layer)];
    return () => stops.forEach((stop) => stop());
  }, [isEmpty, layer, anchor, keepClear]);
  useClientLayoutEffect(() => newest && keepClear.onNewFailure(), [keepClear, newest]);
  useClientLayoutEffect(
    () => (isEmpty ? undefined : watchKeys(stackRef.current!, hotkey)),
    [isEmpty, hotkey],
  );

  return createPortal(
    <StackChanges stackRef={stackRef} total={toasts.length}>
      <section
        aria-label={isEmpty ? undefined : label('toaster', { hotkey })}
        data-layout={layout}
        {...partProps('ree-toaster', catalog, undefined, props)}
        ref={stackRef}
      >
        {visible.map((toast, index) => (
          <ToastCard
            key={toast.id}
            toast={toast}
            isPaused={isPaused}
            onTap={layout === 'compact' ? expand : undefined}
          >
            {layout !== 'stack' && index === 0 && (
              <ExpandButton
                isExpanded={layout === 'expanded'}
                others={waiting}
                onClick={layout === 'expanded' ? collapse : expand}
              />
            )}
          </ToastCard>
        ))}
        {hasFooter && <StackFooter waiting={waiting} />}
      </section>
      <Announcer toasts={toasts} />
    </StackChanges>,
    layer,
  );
}

/** The toasts that the reader is using, and the newest of the rest. */
function pickVisible(toasts: Toast[], limit: number): Toast[] {
  const byPriority = [...toasts.filter(isHeld), ...toasts.filter((toast) => !isHeld(toast))];
  const picked = byPriority.slice(0, limit);
  return toasts.filter((toast) => picked.includes(toast));
}
