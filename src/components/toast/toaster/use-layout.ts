'use client';

import { useCallback, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { listen } from '../page/listen';

/** A phone, held either way. phone.css has the same width. */
const PHONE = '(max-width: 600px), (max-height: 500px) and (pointer: coarse)';

/** A large screen has the stack. A phone has one compact toast, which expands on a tap. */
export type Layout = 'stack' | 'compact' | 'expanded';

interface LayoutState {
  layout: Layout;
  expand: () => void;
  collapse: () => void;
}

export function useLayout(layer: Element, { isEmpty }: { isEmpty: boolean }): LayoutState {
  const { defaultView } = layer.ownerDocument;
  const isPhone = useMedia(defaultView, PHONE);
  const [isExpanded, setIsExpanded] = useState(false);
  if (isExpanded && isEmpty) {
    setIsExpanded(false);
  }

  useEffect(() => {
    if (!isExpanded) {
      return;
    }
    return listen(defaultView, {
      // Safari on iOS sends no `click` for a tap on plain text.
      pointerdown(event) {
        if (!event.composedPath().includes(layer)) {
          setIsExpanded(false);
        }
      },
    });
  }, [isExpanded, defaultView, layer]);

  const phoneLayout = isExpanded ? 'expanded' : 'compact';
  return {
    layout: isPhone ? phoneLayout : 'stack',
    expand: () => setIsExpanded(true),
    collapse: () => setIsExpanded(false),
  };
}

function useMedia(view: Window | null, query: string): boolean {
  // jsdom has no `matchMedia`.
  const media = useMemo(() => view?.matchMedia?.(query), [view, query]);
  const subscribe = useCallback(
    (onChange: () => void) => {
      // A test's stand-in often has no listeners.
      media?.addEventListener?.('change', onChange);
      return () => media?.removeEventListener?.('change', onChange);
    },
    [media],
  );
  return useSyncExternalStore(subscribe, () => media?.matches ?? false);
}
