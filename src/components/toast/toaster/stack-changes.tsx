'use client';

import { Component, type ReactNode, type RefObject } from 'react';
import { containsFocus, isFocusLost } from '../../focus/is-focus-lost';
import { partsOf } from './parts-of';
import { returnFocus } from './toaster-focus';

const TIMING = { duration: 240, easing: 'cubic-bezier(.2,.8,.2,1)' };
const ABSENT = { opacity: 0, scale: 0.96, translate: '0 calc(var(--_ree-edge) * 12px)' };

interface StackChangesProps {
  stackRef: RefObject<HTMLElement | null>;
  /** How many toasts there are, visible or waiting. */
  total: number;
  children: ReactNode;
}

interface Snapshot {
  hadFocus: boolean;
  boxes: Map<HTMLElement, DOMRect>;
}

/**
 * Animates toasts as they enter, move and leave, and rescues focus from one that leaves. It is a
 * class because no hook can measure the page just before React changes it.
 */
export class StackChanges extends Component<StackChangesProps> {
  override getSnapshotBeforeUpdate(): Snapshot {
    const stack = this.props.stackRef.current!;
    const boxes = new Map(partsOf(stack).map((part) => [part, part.getBoundingClientRect()]));
    return { hadFocus: containsFocus(stack), boxes };
  }

  override componentDidUpdate(last: StackChangesProps, _: unknown, { hadFocus, boxes }: Snapshot) {
    const stack = this.props.stackRef.current!;
    if (hadFocus && isFocusLost(stack)) {
      returnFocus(stack);
    }

    const added = this.props.total - last.total;
    // In a storm they would only flicker.
    if (added > 1 || !allowsMotion()) {
      return;
    }
    for (const part of partsOf(stack)) {
      slideIntoPlace(part, boxes.get(part));
    }
    for (const [part, box] of boxes) {
      if (added < 0 && !part.isConnected) {
        fadeOut(stack, part, box);
      }
    }
  }

  override render(): ReactNode {
    return this.props.children;
  }
}

function allowsMotion(): boolean {
  return window.matchMedia?.('(prefers-reduced-motion: no-preference)').matches ?? false;
}

function slideIntoPlace(part: HTMLElement, before: DOMRect | undefined) {
  if (!before) {
    part.animate?.({ ...ABSENT, offset: 0 }, TIMING);
    return;
  }
  const shift = before.y - part.getBoundingClientRect().y;
  if (shift !== 0) {
    part.animate?.({ translate: `0 ${shift}px`, offset: 0 }, TIMING);
  }
}

/** Puts back, for a moment and out of reach, an element that React has removed. */
function fadeOut(stack: Element, part: HTMLElement, { x, y }: DOMRect) {
  if (!part.animate) {
    return;
  }
  part.inert = true;
  part.ariaHidden = 'true';
  part.style.left = `${x}px`;
  part.style.top = `${y}px`;
  // The box already has the distance of a swipe in it.
  part.style.removeProperty('translate');
  stack.append(part);
  part.animate(ABSENT, TIMING).onfinish = () => part.remove();
}
