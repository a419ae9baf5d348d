import { CircleAlertIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { FormErrors, useErrorSummary, useErrorView, type ErrorView } from 'react-error-envelope';
import { useServerErrors } from 'react-error-envelope/react-hook-form';
import type { FieldValues, UseFormReturn } from 'react-hook-form';
import { Alert, AlertDescription, AlertTitle } from '@/components/ui/alert';
import { Button } from '@/components/ui/button';

/** A failure, in the place of what failed. Render it always, so that a retry keeps focus. */
export function ErrorNotice({ error, onRetry }: { error: unknown; onRetry?: () => unknown }) {
  const view = useErrorView(error, { onRetry });
  return view && <ErrorCard view={view} />;
}

/** Puts a failed submit's messages at their fields, and shows the rest. */
export function FormNotice<Values extends FieldValues>(props: {
  form: UseFormReturn<Values>;
  error: unknown;
}) {
  const serverErrors = useServerErrors(props.form, props.error);
  return (
    <FormErrors {...serverErrors}>
      <Summary />
    </FormErrors>
  );
}

function Summary() {
  const summary = useErrorSummary();
  if (!summary) {
    return null;
  }
  // A message that has a field shows there already.
  const issues = summary.issues.filter((issue) => !issue.focus);
  return <ErrorCard view={{ ...summary, issues }} {...summary.summaryProps} />;
}

function ErrorCard({ view, ...props }: { view: ErrorView } & ComponentProps<'div'>) {
  const { action, requestId } = view;
  return (
    <Alert variant="destructive" {...props}>
      <CircleAlertIcon aria-hidden />
      <AlertTitle>{view.title}</AlertTitle>
      <AlertDescription>
        <p key={view.failureKey}>{view.description}</p>
        {view.issues.map(({ name, message }, index) => (
          <p key={index}>{name ? `${name}: ${message}` : message}</p>
        ))}
        {view.moreIssues && <p>{view.moreIssues}</p>}
        {requestId && <small>{`${view.labels.requestId} ${requestId}`}</small>}
        {action && (
          <Button
            type="button"
            variant="outline"
            size="sm"
            className="aria-disabled:opacity-50"
            aria-live="off"
            aria-disabled={action.isWaiting || action.isBusy}
            onClick={action.run}
          >
            {action.label}
          </Button>
        )}
      </AlertDescription>
    </Alert>
  );
}
