import { Fragment } from 'react';
import { ErrorAlert, ErrorProvider, parseError } from 'react-error-envelope';
import de from 'react-error-envelope/locales/de.json';
import { slowly } from './failures';

const RESPONSES = [
  {
    statusLine: '401 Unauthorized',
    body: '{ "detail": "Bad credentials" }',
    language: 'en',
  },
  {
    statusLine: '422 Unprocessable Content',
    body: '{ "errors": { "password": [\n  "String must contain at least 8 character(s)"\n] } }',
    language: 'de',
  },
  {
    statusLine: '503 Service Unavailable',
    headers: { 'Retry-After': '30', 'X-Request-ID': 'req_5b0e7d13a9c6' },
    body: '<html><body>no healthy upstream</body></html>',
    language: 'en',
  },
];

const locales = { de };
const fieldNames = { de: { password: 'Passwort' } };

/** Raw responses, each beside the alert that it becomes. */
export function Comparison() {
  return (
    <div className="comparison">
      <p className="caption">The server sends</p>
      <p className="caption">The reader sees, in their language</p>
      {RESPONSES.map(({ statusLine, headers = {}, body, language }) => {
        const headerLines = Object.entries(headers).map((header) => header.join(': '));
        const error = parseError(body, { status: parseInt(statusLine), headers });
        return (
          <Fragment key={statusLine}>
            <pre className="panel mono" dir="ltr">
              <b>{statusLine}</b>
              {['', ...headerLines, body].join('\n')}
            </pre>
            <ErrorProvider {...{ language, locales, fieldNames }} showDetails={false}>
              <ErrorAlert error={error} onRetry={slowly} />
            </ErrorProvider>
          </Fragment>
        );
      })}
    </div>
  );
}
