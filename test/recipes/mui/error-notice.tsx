import { Alert, AlertTitle, Box, Button, Link, Typography } from '@mui/material';
import {
  useErrorSummary,
  useErrorView,
  type ErrorSummaryIssue,
  type ErrorSummaryView,
  type ErrorView,
  type ErrorViewOptions,
} from 'react-error-envelope';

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
  elevation?: number;
}

export function ErrorCard({ view, summaryProps, elevation = 0 }: ErrorCardProps) {
  return (
    <Alert
      severity="error"
      elevation={elevation}
      lang={view.lang}
      dir={view.dir}
      onClose={view.onDismiss}
      closeText={view.labels.dismiss}
      sx={{ overflowWrap: 'anywhere', outlineColor: (theme) => theme.palette.error.main }}
      // Only the words are an alert. A summary is spoken because it takes focus.
      role="none"
      {...summaryProps}
    >
      <div key={view.failureKey} role={summaryProps ? undefined : 'alert'}>
        <AlertTitle>{view.title}</AlertTitle>
        <bdi lang={view.texts.description.lang}>{view.description}</bdi>
        {view.issues.length > 0 && (
          <Box component="ul" sx={{ mt: 1, mb: 0, paddingInlineStart: 2.5, lineHeight: 1.7 }}>
            {view.issues.map((issue, index) => (
              <Issue key={index} {...issue} />
            ))}
            {view.moreIssues && <li>{view.moreIssues}</li>}
          </Box>
        )}
      </div>
      <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'baseline', columnGap: 2 }}>
        {view.actions.map((action) => (
          <Button
            key={action.type}
            color="inherit"
            variant="outlined"
            size="small"
            sx={{ mt: 1.5, '&[aria-disabled=true]': { opacity: 0.6 } }}
            aria-disabled={action.isWaiting || action.isBusy}
            onClick={action.run}
          >
            {action.label}
          </Button>
        ))}
        {view.requestId && (
          <Typography variant="caption" sx={{ mt: 1 }}>
            {view.labels.requestId}{' '}
            <code dir="ltr" style={{ display: 'inline-block' }}>
              {view.requestId}
            </code>
          </Typography>
        )}
      </Box>
    </Alert>
  );
}

function Issue({ name, message, href, focus }: ErrorSummaryIssue) {
  const text = name ? `${name}: ${message}` : message;
  if (!focus) {
    return <li>{text}</li>;
  }
  return (
    <li>
      <Link color="inherit" href={href} onClick={focus}>
        {text}
      </Link>
    </li>
  );
}
