'use client';

import type { ErrorSummaryIssue, ErrorView } from 'react-error-envelope';
import { Button } from '@/components/ui/button';

/** The description, and any field messages. */
export function ErrorWords({ view }: { view: ErrorView }) {
  return (
    <div className="wrap-anywhere">
      <bdi lang={view.texts.description.lang}>{view.description}</bdi>
      {view.issues.length > 0 && (
        <ul className="mt-1.5 list-disc space-y-1 ps-4">
          {view.issues.map((issue, index) => (
            <Issue key={index} {...issue} />
          ))}
          {view.moreIssues && <li>{view.moreIssues}</li>}
        </ul>
      )}
    </div>
  );
}

function Issue({ name, message, href, focus }: ErrorSummaryIssue) {
  const text = name ? `${name}: ${message}` : message;
  if (!focus) {
    return <li>{text}</li>;
  }
  return (
    <li>
      <a href={href} onClick={focus} className="text-foreground underline underline-offset-4">
        {text}
      </a>
    </li>
  );
}

/** The way forward, and the id to quote to support. Its countdown is not spoken. */
export function ErrorActions({ view }: { view: ErrorView }) {
  return (
    <div
      aria-live="off"
      className="col-start-2 mt-2 flex flex-wrap items-center gap-x-3 gap-y-2 empty:hidden"
    >
      {view.actions.map((action) => (
        <Button
          key={action.type}
          type="button"
          variant="outline"
          size="sm"
          className="text-foreground tabular-nums aria-disabled:opacity-60"
          aria-disabled={action.isWaiting || action.isBusy}
          onClick={action.run}
        >
          {action.label}
        </Button>
      ))}
      {view.requestId && (
        <span className="text-xs wrap-anywhere text-muted-foreground">
          {view.labels.requestId}{' '}
          <code dir="ltr" className="inline-block select-all">
            {view.requestId}
          </code>
        </span>
      )}
    </div>
  );
}
