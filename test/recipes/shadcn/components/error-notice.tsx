'use client';

import { CircleAlertIcon } from 'lucide-react';
import {
  useErrorSummary,
  useErrorView,
  type ErrorSummaryView,
  type ErrorView,
  type ErrorViewOptions,
} from 'react-error-envelope';
import { ErrorActions, ErrorWords } from '@/components/error-parts';
import { Alert, AlertDescription, AlertTitle } from '@/components/ui/alert';

/** A failure, in the place of what failed. Render it always, so that a retry keeps focus. */
export function ErrorNotice({ error, ...options }: { error: unknown } & ErrorViewOptions) {
  const view = useErrorView(error, options);
  return view && <ErrorCard view={view} />;
}

/** What is left to correct in a form. It goes inside `FormErrors`. */
export function FormSummary() {
  const summary = useErrorSummary();
  return summary && <ErrorCard view={summary} summaryProps={summary.summaryProps} />;
}

interface ErrorCardProps {
  view: ErrorView;
  summaryProps?: ErrorSummaryView['summaryProps'];
}

function ErrorCard({ view, summaryProps }: ErrorCardProps) {
  return (
    <Alert
      variant="destructive"
      className="outline-none focus-visible:ring-3 focus-visible:ring-destructive/30"
      lang={view.lang}
      dir={view.dir}
      // Only the words are an alert. A summary is spoken because it takes focus.
      role={undefined}
      {...summaryProps}
    >
      <CircleAlertIcon aria-hidden />
      <div key={view.failureKey} role={summaryProps ? undefined : 'alert'} className="col-start-2">
        <AlertTitle className="line-clamp-none">{view.title}</AlertTitle>
        <AlertDescription className="mt-0.5 text-inherit">
          <ErrorWords view={view} />
        </AlertDescription>
      </div>
      <ErrorActions view={view} />
    </Alert>
  );
}
