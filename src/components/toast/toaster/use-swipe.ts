'use client';

import { useRef, type DOMAttributes, type PointerEvent } from 'react';

/** How far a finger must take a toast, in pixels. */
const DISMISS_DISTANCE = 80;

type SwipeEvent = PointerEvent<HTMLElement>;

/** Props that let a finger swipe an element away, to either side. A mouse still selects text. */
export function useSwipe(onSwiped: () => void): DOMAttributes<HTMLElement> {
  const startRef = useRef<{ pointerId: number; x: number } | undefined>(undefined);

  function distanceOf({ pointerId, clientX }: SwipeEvent) {
    const start = startRef.current;
    return start?.pointerId === pointerId ? clientX - start.x : undefined;
  }

  function putBack({ currentTarget }: SwipeEvent) {
    startRef.current = undefined;
    currentTarget.style.removeProperty('translate');
  }

  return {
    onPointerDown({ pointerType, isPrimary, pointerId, clientX }) {
      if (pointerType === 'touch' && isPrimary) {
        startRef.current = { pointerId, x: clientX };
      }
    },
    onPointerMove(event) {
      const distance = distanceOf(event);
      if (distance !== undefined) {
        event.currentTarget.style.setProperty('translate', `${distance}px`);
      }
    },
    onPointerUp(event) {
      if (Math.abs(distanceOf(event) ?? 0) < DISMISS_DISTANCE) {
        putBack(event);
      } else {
        onSwiped();
      }
    },
    onPointerCancel: putBack,
  };
}
