import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { ErrorBoundary, ErrorProvider, type ApiError } from 'react-error-envelope';
import { QueryErrorToasts, retryDefaults } from 'react-error-envelope/query';
import { Toaster } from 'sonner';
import { ErrorToasts } from '../axios/error-toasts';
import { ErrorNotice } from './error-notice';
import { isSignedIn, signOut } from './session';

export const queryClient = new QueryClient({ defaultOptions: retryDefaults() });

function onError(error: ApiError) {
  if (error.kind === 'unauthenticated' && isSignedIn()) {
    signOut();
  }
}

export function Root({ children }: { children: ReactNode }) {
  return (
    <QueryClientProvider client={queryClient}>
      <ErrorProvider onError={onError}>
        <ErrorBoundary
          fallback={({ error, reset }) => <ErrorNotice error={error} onRetry={reset} />}
        >
          {children}
        </ErrorBoundary>
        <Toaster />
        <ErrorToasts />
        <QueryErrorToasts />
      </ErrorProvider>
    </QueryClientProvider>
  );
}
