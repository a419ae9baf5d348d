'use client';

import { useEffect, useState, type ReactElement } from 'react';
import { wordDescription, wordTitle } from '../../../i18n/word-error';
import { useCatalog } from '../../../provider/contexts';
import { useLabel } from '../../../provider/use-label';
import { MAX_VISIBLE, showableToasts, type Failure, type Toast } from '../store/toast-state';
import { fullStopAfter, withTitle } from '../with-title';

// A screen reader misses a change to a region that has only just moved into a modal.
const SETTLE_MS = 150;
const PAUSE_MS = 700;
const STORM_PAUSE_MS = 3000;
const CLEAR_MS = 7000;
const NO_BREAK_SPACE = '\u00a0';

interface Announcement {
  /** Counts the announcements. */
  serial: number;
  at: number;
  /** Each with the failure it had then, so that a repeat does not change the words. */
  lines: { toast: Toast; failure: Failure }[];
  /** How many of a storm are only counted. */
  others: number;
}

const SILENCE: Announcement = { serial: 0, at: -Infinity, lines: [], others: 0 };

/**
 * The toaster's live region. It is apart from the toasts, so that a countdown, a count or a move
 * into a modal says nothing, and a storm is summed up.
 */
export function Announcer({ toasts }: { toasts: Toast[] }): ReactElement {
  const catalog = useCatalog();
  const label = useLabel();
  const [last, setLast] = useState(SILENCE);
  const shouldAnnounce = toasts.some((toast) => toast.shouldAnnounce);

  useEffect(() => {
    if (!shouldAnnounce && last.lines.length === 0) {
      return;
    }
    const delay = shouldAnnounce ? Math.max(pauseAfter(last), SETTLE_MS) : CLEAR_MS;
    const timer = setTimeout(() => setLast(takeAnnouncement(last)), delay);
    return () => clearTimeout(timer);
  }, [shouldAnnounce, last]);

  // Taking out only some of the lines would have the rest said again.
  const isCurrent = last.lines.some(({ toast }) => toasts.includes(toast));
  const others = last.others > 0 ? `(${label('moreErrors', { count: last.others })})` : '';
  // Orca drops a text that equals the last one.
  const ending = last.serial % 2 === 0 ? NO_BREAK_SPACE : '';

  // One paragraph, since Orca says several in any order, and text beside one twice. Its new key
  // says an equal error again.
  return (
    <div className="ree-hidden" aria-live="polite" lang={catalog.lang}>
      {isCurrent && (
        <p key={last.serial}>
          {last.lines.map(({ toast, failure }) => (
            <Line key={toast.id} failure={failure} />
          ))}
          <span>{others + ending}</span>
        </p>
      )}
    </div>
  );
}

function Line({ failure: { error, options } }: { failure: Failure }) {
  const catalog = useCatalog();
  const label = useLabel();
  const { title, description } = withTitle(
    { title: wordTitle(catalog, error), description: wordDescription(catalog, error) },
    options.title,
  );
  const prefix = options.notice ? '' : `${label('errorPrefix')} `;

  return (
    <>
      <span lang={title.lang}>{prefix + title.text}</span>
      <span lang={description.lang}>{`${fullStopAfter(title)} ${description.text} `}</span>
    </>
  );
}

function pauseAfter({ at, others }: Announcement): number {
  return at + (others > 0 ? STORM_PAUSE_MS : PAUSE_MS) - Date.now();
}

/** What has not been announced yet. With nothing, it empties the region. */
function takeAnnouncement({ serial }: Announcement): Announcement {
  const unannounced = showableToasts().filter((toast) => toast.shouldAnnounce);
  if (unannounced.length === 0) {
    return { ...SILENCE, serial };
  }
  for (const toast of unannounced) {
    toast.shouldAnnounce = false;
  }
  const isStorm = unannounced.length > MAX_VISIBLE;
  const spoken = isStorm ? unannounced.slice(0, 1) : unannounced;
  return {
    serial: serial + 1,
    at: Date.now(),
    lines: spoken.map((toast) => ({ toast, failure: toast.latest })),
    others: unannounced.length - spoken.length,
  };
}
