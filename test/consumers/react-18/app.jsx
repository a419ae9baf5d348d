import { StrictMode, Suspense, useState } from 'react';
import {
  ErrorAlert,
  ErrorBoundary,
  ErrorProvider,
  ErrorSummary,
  ErrorToaster,
  FormErrors,
  FormField,
  showErrorToast,
} from 'react-error-envelope';

function Page({ outage, rejection }) {
  const [error, setError] = useState(outage);
  return (
    <main>
      <ErrorAlert error={error} onRetry={() => setError(null)} />
      <form>
        <FormErrors error={rejection}>
          <ErrorSummary />
          <FormField name="email" label="Email">
            <input />
          </FormField>
        </FormErrors>
      </form>
      <button onClick={() => showErrorToast(new TypeError('Failed to fetch'))}>Fail</button>
    </main>
  );
}

export function App({ language, locales, ...errors }) {
  return (
    <StrictMode>
      <ErrorProvider language={language} locales={locales}>
        <ErrorBoundary>
          <Suspense>
            <Page {...errors} />
          </Suspense>
        </ErrorBoundary>
        <ErrorToaster />
      </ErrorProvider>
    </StrictMode>
  );
}
