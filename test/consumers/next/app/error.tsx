'use client';

import { ErrorAlert } from 'react-error-envelope';

export default function ErrorPage({ error, retry }: { error: Error; retry: () => void }) {
  return <ErrorAlert error={error} onRetry={retry} />;
}
