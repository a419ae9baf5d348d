import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { createFetch } from 'react-error-envelope';
import { QueryErrorBoundary, QueryErrorToasts, retryDefaults } from 'react-error-envelope/query';
import { describe, expect, it } from 'vitest';
import { startApi } from '../../core/fetch/start-api';

describe('on a server', () => {
  it('a query is not retried', async () => {
    const { url, requests } = await startApi(503);
    const client = new QueryClient({ defaultOptions: retryDefaults() });
    await client.prefetchQuery({ queryKey: [], queryFn: () => createFetch()(url) });
    expect(requests).toHaveLength(1);
  });

  it('the components add nothing to the HTML', () => {
    const app = createElement(
      QueryClientProvider,
      { client: new QueryClient() },
      createElement(QueryErrorBoundary, null, 'Invoices'),
      createElement(QueryErrorToasts),
    );
    expect(renderToString(app)).toBe('Invoices');
  });
});
