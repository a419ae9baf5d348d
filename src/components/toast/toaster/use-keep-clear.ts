'use client';

import { useEffect, useState, type RefObject } from 'react';
import { attempt } from '../../../core/guards';
import { useLatest } from '../../../view/use-latest';
import { containsFocus } from '../../focus/is-focus-lost';
import { findFocused, isElement } from '../page/composed-tree';
import { listen } from '../page/listen';
import { toastState } from '../store/toast-state';
import { partsOf } from './parts-of';
import type { Layout } from './use-layout';

const CONTROL = 'a,button,input,label,select,summary,textarea,[role=button],[role=switch]';
const FLIPPED = 'ree-flipped';
/** A toast that is sliding in is this far from its place. */
const MARGIN = 12;

type Box = Pick<DOMRect, 'top' | 'right' | 'bottom' | 'left'>;

interface Tap {
  control: Element | undefined;
  point: Box;
}

interface KeepClear {
  check: () => void;
  /** Takes the last tap for the failure's cause, which the reader may want to tap again. */
  onNewFailure: () => void;
}

/** Sends the toasts to the opposite edge while they would cover the focused or the tapped control. */
export function useKeepClear(stackRef: RefObject<HTMLElement | null>, layout: Layout): KeepClear {
  const layoutRef = useLatest(layout);
  const [keepClear] = useState(() => createKeepClear(stackRef, layoutRef));
  useEffect(() => keepClear.watchTaps(), [keepClear]);
  return keepClear;
}

function createKeepClear(
  stackRef: RefObject<HTMLElement | null>,
  layoutRef: { readonly current: Layout },
) {
  let lastTap: Tap | undefined;
  let cause: Tap | undefined;

  function onPointerDown(event: PointerEvent) {
    const path = event.composedPath().filter(isElement);
    if (path.some((element) => element === stackRef.current)) {
      return;
    }
    const isTap = event.pointerType === 'touch' || layoutRef.current !== 'stack';
    const control = path.find((element) => element.matches(CONTROL));
    lastTap = isTap ? { control, point: pointAt(event.clientX, event.clientY) } : undefined;
  }

  function check() {
    const stack = stackRef.current;
    if (!stack || layoutRef.current === 'expanded' || isInUse(stack)) {
      return;
    }
    const boxes = [focusedBox(stack), cause && tappedBox(cause)].filter((box) => box !== undefined);
    stack.classList.remove(FLIPPED);
    const coveredHere = countCovered(stack, boxes);
    if (coveredHere > 0) {
      stack.classList.add(FLIPPED);
      stack.classList.toggle(FLIPPED, countCovered(stack, boxes) < coveredHere);
    }
  }

  function onNewFailure() {
    cause = lastTap;
    check();
  }

  function watchTaps() {
    return listen(stackRef.current?.ownerDocument.defaultView, { pointerdown: onPointerDown });
  }

  return { check, onNewFailure, watchTaps };
}

function isInUse(stack: Element): boolean {
  const { hovered } = toastState();
  return (hovered !== undefined && hovered.count > 0) || containsFocus(stack);
}

/** The middle of the control that the keyboard is on. A whole region has no one place to keep clear. */
function focusedBox(stack: Element): Box | undefined {
  const focused = findFocused(stack.ownerDocument);
  if (!focused || !attempt(() => focused.matches(':focus-visible'))) {
    return undefined;
  }
  const { x, y, width, height } = focused.getBoundingClientRect();
  const isRegion = height > stack.clientHeight / 4;
  return isRegion ? undefined : pointAt(x + width / 2, y + height / 2);
}

function tappedBox({ control, point }: Tap): Box {
  return control?.isConnected ? control.getBoundingClientRect() : point;
}

function pointAt(x: number, y: number): Box {
  return { top: y, right: x, bottom: y, left: x };
}

function countCovered(stack: Element, boxes: Box[]): number {
  return boxes.filter((box) =>
    partsOf(stack).some((part) => overlaps(part.getBoundingClientRect(), box)),
  ).length;
}

function overlaps(toast: Box, box: Box): boolean {
  const overlapsAcross = box.left < toast.right && box.right > toast.left;
  return overlapsAcross && box.top < toast.bottom + MARGIN && box.bottom > toast.top - MARGIN;
}
