import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { Suspense, useState } from 'react';
import { ErrorToaster } from 'react-error-envelope';
import {
  QueryErrorBoundary,
  QueryErrorToasts,
  retryDefaults,
  retryWrite,
} from 'react-error-envelope/query';
import { InvoiceList } from './invoice-list';
import { NewInvoice } from './new-invoice';
import type { Server } from './server';
import { ServerPanel } from './server-panel';
import './demo.css';

// Every mutation of this app sends a single request, so all of them can opt in.
const WITH_RETRIES = { ...retryDefaults(), mutations: retryWrite() };
const NO_RETRIES = { queries: { retry: false } };

export interface DemoAppProps {
  server: Server;
  /** What to try in this story. */
  hint?: string;
  /** Without automatic retries, a failure shows at once. */
  retriesAutomatically: boolean;
  /** A toast that says what failed keeps its retry after the dialog has closed. */
  namesDeletes?: boolean;
}

export function DemoApp({
  server,
  hint,
  retriesAutomatically,
  namesDeletes = false,
}: DemoAppProps) {
  const [client] = useState(
    () => new QueryClient({ defaultOptions: retriesAutomatically ? WITH_RETRIES : NO_RETRIES }),
  );

  return (
    <QueryClientProvider client={client}>
      <div className="columns demo">
        <ServerPanel server={server} />
        <main className="stack wide">
          <h2 className="heading">Invoices</h2>
          {hint && (
            <p className="caption" dir="ltr">
              {hint}
            </p>
          )}
          <QueryErrorBoundary>
            <Suspense fallback={<p className="caption">Loading…</p>}>
              <InvoiceList namesDeletes={namesDeletes} />
            </Suspense>
          </QueryErrorBoundary>
          <NewInvoice />
        </main>
      </div>
      <QueryErrorToasts />
      <ErrorToaster />
    </QueryClientProvider>
  );
}
