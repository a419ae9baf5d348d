import { ErrorAlert, ErrorProvider } from 'react-error-envelope';
import { ApiError } from 'react-error-envelope/core';

export default async function Page({ searchParams }) {
  const { language } = await searchParams;
  return (
    <ErrorProvider language={language}>
      <h1>Done</h1>
      {language && <ErrorAlert error={new ApiError('', { status: 503 }).toJSON()} />}
    </ErrorProvider>
  );
}
