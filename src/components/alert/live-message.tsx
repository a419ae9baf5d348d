'use client';

import { useRef, useState, type ReactElement } from 'react';
import { hasUnreadBody } from '../../core/error/failure';
import { shared } from '../../core/shared-state';
import type { Text } from '../../i18n/text';
import { useClientLayoutEffect } from '../../provider/use-client-layout-effect';
import type { ErrorView } from '../../view/types';
import { ancestorsOf } from '../focus/lend-focus';
import { ViewIssues } from '../message/view-issues';
import { ViewMessage } from '../message/view-message';

const NO_BREAK_SPACE = '\u00a0';

// By the app's root, since a boundary builds each alert anew, and each of an app's tests has its own.
const lastSpoken = shared('lastSpoken', () => new WeakMap<Element, string>());

/**
 * The words of an alert, which alone are live, so that a countdown stays silent. It is spoken when
 * it mounts: give it a new key for each failure.
 */
export function LiveMessage({ view }: { view: ErrorView }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const hasSpokenRef = useRef(false);
  const [isRepeat, setIsRepeat] = useState(false);
  // Until the body is read there are only the status's words. Both would make it two messages.
  const isFinal = !hasUnreadBody(view.error);

  // Orca drops a live text that equals the last one, so every other repeat gets a trailing space.
  useClientLayoutEffect(() => {
    const region = ref.current;
    if (!region || !isFinal || hasSpokenRef.current) {
      return;
    }
    hasSpokenRef.current = true;
    const text = region.textContent ?? '';
    const root = appRootOf(region);
    const equalsLast = text === lastSpoken().get(root);
    lastSpoken().set(root, equalsLast ? text + NO_BREAK_SPACE : text);
    setIsRepeat(equalsLast);
  }, [isFinal]);

  const { description } = view.texts;
  const texts = { ...view.texts, description: isRepeat ? padded(description) : description };
  return (
    // Firefox tells of an alert only when its element is new.
    <div key={String(isFinal)} role={isFinal ? 'alert' : undefined} ref={ref}>
      <ViewMessage view={{ texts }} isOneText />
      {view.issues.length > 0 && (
        // In Chromium, Orca speaks the list with the alert, and would speak each line again.
        <div aria-live="off">
          <ViewIssues view={view} />
        </div>
      )}
    </div>
  );
}

/** The topmost element around an alert's card, short of the body. */
function appRootOf(region: Element): Element {
  const { body } = region.ownerDocument;
  const card = region.closest('.ree-card') ?? region;
  const ancestors = ancestorsOf(card).filter((ancestor) => !ancestor.contains(body));
  return ancestors.at(-1) ?? body;
}

function padded({ text, lang, parts }: Text): Text {
  return {
    text: text + NO_BREAK_SPACE,
    lang,
    parts: parts?.map((part) => (part === parts.at(-1) ? padded(part) : part)),
  };
}
