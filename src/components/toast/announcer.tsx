'use client';

import { useEffect, useState, type ReactElement } from 'react';
import type { ApiError } from '../../core/error/api-error';
import { wordDescription, wordTitle } from '../../i18n/word-error';
import { useCatalog } from '../../provider/contexts';
import { useLabel } from '../../provider/use-label';
import { MAX_VISIBLE, showableToasts, type Toast } from './toast-state';

// A screen reader misses a change to a region that has only just moved into a modal.
const SETTLE_MS = 150;
const PAUSE_MS = 700;
const STORM_PAUSE_MS = 3000;
const CLEAR_MS = 7000;

interface Announcement {
  at: number;
  /** Each with the error it had then, so that a repeat does not change the words. */
  told: [Toast, ApiError][];
  /** How many of a storm are only counted. */
  more: number;
}

/**
 * The toaster's live region. It is apart from the toasts, so that a countdown, a count or a move
 * into a modal says nothing, and a storm is summed up.
 */
export function Announcer({ toasts }: { toasts: Toast[] }): ReactElement {
  const catalog = useCatalog();
  const label = useLabel();
  const [said, setSaid] = useState<Announcement>();
  const hasNews = toasts.some(({ isNews }) => isNews);

  useEffect(() => {
    if (!hasNews && !said) return;
    const pause = said ? said.at + (said.more ? STORM_PAUSE_MS : PAUSE_MS) - Date.now() : 0;
    const timer = setTimeout(
      () => setSaid(takeNews()),
      hasNews ? Math.max(pause, SETTLE_MS) : CLEAR_MS,
    );
    return () => clearTimeout(timer);
  }, [hasNews, said]);

  return (
    <div className="ree-hidden" aria-live="polite" lang={catalog.lang}>
      {/* A new key says an equal error again. */}
      <div key={said?.at}>
        {said?.told.map(([toast, error]) => {
          const title = wordTitle(catalog, error);
          const { text, lang } = wordDescription(catalog, error);
          return (
            toasts.includes(toast) && (
              <p key={toast.id} lang={lang}>
                {toast.latest.options.notice ? (
                  title.text
                ) : (
                  <span lang={title.lang}>{`${label('errorPrefix')} ${title.text}`}</span>
                )}
                {`. ${text}`}
              </p>
            )
          );
        })}
        {!!(said?.more && toasts.length) && `(${label('moreErrors', { count: said.more })})`}
      </div>
    </div>
  );
}

function takeNews(): Announcement | undefined {
  const news = showableToasts().filter(({ isNews }) => isNews);
  if (!news.length) return;
  for (const toast of news) toast.isNews = false;
  const told = news.splice(0, news.length > MAX_VISIBLE ? 1 : MAX_VISIBLE);
  return {
    at: Date.now(),
    told: told.map((toast) => [toast, toast.latest.error]),
    more: news.length,
  };
}
