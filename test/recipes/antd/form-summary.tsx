import { Alert, Button, Flex, Typography } from 'antd';
import { useErrorSummary, type ErrorSummaryIssue } from 'react-error-envelope';

/** What is left to correct in a form. It goes inside `FormErrors`. */
export function FormSummary() {
  const summary = useErrorSummary();
  if (!summary) {
    return null;
  }

  const description = (
    <Flex vertical gap="small">
      <bdi lang={summary.texts.description.lang}>{summary.description}</bdi>
      {summary.issues.length > 0 && (
        <ul style={{ margin: 0, paddingInlineStart: 20 }}>
          {summary.issues.map((issue, index) => (
            <Issue key={index} {...issue} />
          ))}
          {summary.moreIssues && <li>{summary.moreIssues}</li>}
        </ul>
      )}
      <Flex wrap gap={12} align="baseline">
        {summary.actions.map(({ type, label, run, isWaiting, isBusy }) => (
          <Button
            key={type}
            style={{ opacity: isWaiting || isBusy ? 0.6 : 1 }}
            aria-disabled={isWaiting || isBusy}
            onClick={run}
          >
            {label}
          </Button>
        ))}
        {summary.requestId && (
          <small style={{ fontSize: 12, overflowWrap: 'anywhere' }}>
            {summary.labels.requestId}{' '}
            <code dir="ltr" style={{ display: 'inline-block' }}>
              {summary.requestId}
            </code>
          </small>
        )}
      </Flex>
    </Flex>
  );

  return (
    <div
      {...summary.summaryProps}
      lang={summary.lang}
      dir={summary.dir}
      style={{ marginBottom: 24, borderRadius: 8 }}
    >
      {/* It is spoken because it takes focus, so it is no alert. */}
      <Alert role="none" type="error" showIcon title={summary.title} description={description} />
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
      <Typography.Link underline href={href} onClick={focus} style={{ color: 'inherit' }}>
        {text}
      </Typography.Link>
    </li>
  );
}
