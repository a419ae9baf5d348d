'use client';

import { Component, type ReactNode, type RefObject } from 'react';
import { isFocusLost } from '../focus/is-focus-lost';
import { partsOf } from './parts-of';
import { hasFocus, returnFocus } from './toaster-focus';

const TIMING = { duration: 240, easing: 'cubic-bezier(.2,.8,.2,1)' };
const ABSENT = { opacity: 0, scale: 0.96, translate: '0 var(--_ree-toward-edge)' };

interface StackChangesProps {
  stackRef: RefObject<HTMLElement | null>;
  /** How many toasts there are, visible or waiting. */
  total: number;
  children: ReactNode;
}

interface Before {
  hadFocus: boolean;
  boxes: Map<HTMLElement, DOMRect>;
}

/**
 * Animates toasts as they enter, move and leave, and rescues focus from one that leaves. It is a
 * class because no hook can measure the page just before React changes it.
 */
export class StackChanges extends Component<StackChangesProps> {
  override getSnapshotBeforeUpdate(): Before {
    const stack = this.props.stackRef.current!;
    const boxes = new Map(partsOf(stack).map((part) => [part, part.getBoundingClientRect()]));
    return { hadFocus: hasFocus(stack), boxes };
  }

  override componentDidUpdate(last: StackChangesProps, _: unknown, { hadFocus, boxes }: Before) {
    const stack = this.props.stackRef.current!;
    if (hadFocus && isFocusLost()) returnFocus(stack);
    if (!window.matchMedia?.('(prefers-reduced-motion:no-preference)').matches) return;

    const added = this.props.total - last.total;
    // In a storm they would only flicker.
    if (added > 1) return;

    for (const part of partsOf(stack)) {
      const shift = (boxes.get(part)?.y ?? 0) - part.getBoundingClientRect().y;
      const from = boxes.has(part) ? shift && { translate: `0 ${shift}px` } : ABSENT;
      if (from) part.animate?.({ ...from, offset: 0 }, TIMING);
    }
    for (const [part, box] of boxes) {
      if (!part.isConnected && added < 0) fadeOut(stack, part, box);
    }
  }

  override render(): ReactNode {
    return this.props.children;
  }
}

/** Puts back, for a moment and out of reach, an element that React has removed. */
function fadeOut(stack: Element, part: HTMLElement, { x, y }: DOMRect) {
  if (!part.animate) return;
  Object.assign(part, { inert: true, ariaHidden: true });
  Object.assign(part.style, { left: `${x}px`, top: `${y}px` });
  stack.appendChild(part).animate(ABSENT, TIMING).onfinish = () => part.remove();
}
