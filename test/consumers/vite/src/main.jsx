import {
  QueryClient,
  QueryClientProvider,
  useMutation,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { lazy, StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { createFetch, ErrorAlert, ErrorProvider, ErrorToaster } from 'react-error-envelope';
import { QueryErrorBoundary, QueryErrorToasts, retryDefaults } from 'react-error-envelope/query';
import {
  createBrowserRouter,
  Outlet,
  RouterProvider,
  useRevalidator,
  useRouteError,
} from 'react-router';
import 'react-error-envelope/styles.css';

const api = createFetch();
const client = new QueryClient({ defaultOptions: retryDefaults() });
const Reports = lazy(() => import('./reports.jsx'));

function Layout() {
  return (
    <QueryErrorBoundary>
      <Suspense>
        <Outlet />
      </Suspense>
    </QueryErrorBoundary>
  );
}

function RouteError() {
  const { revalidate } = useRevalidator();
  return <ErrorAlert error={useRouteError()} onRetry={revalidate} />;
}

function Invoices() {
  const queryFn = async () => (await api('/api/invoices')).json();
  return <h1>{useSuspenseQuery({ queryKey: ['invoices'], queryFn }).data.title}</h1>;
}

function Save() {
  const mutationFn = () => api('/api/invoices', { method: 'POST' });
  // Offline, Query would pause the mutation rather than let it fail.
  const save = useMutation({ mutationFn, networkMode: 'always' });
  return <button onClick={() => save.mutate()}>Save</button>;
}

async function loadWithFetch() {
  const response = await fetch('/api/invoices');
  if (!response.ok) throw response;
}

const router = createBrowserRouter([
  {
    Component: Layout,
    ErrorBoundary: RouteError,
    HydrateFallback: () => null,
    children: [
      { index: true, Component: Save },
      { path: 'invoices', Component: Invoices },
      { path: 'reports', Component: Reports },
      { path: 'loader/kit', loader: () => api('/api/invoices'), element: <h1>Loaded</h1> },
      { path: 'loader/fetch', loader: loadWithFetch, element: <h1>Loaded</h1> },
    ],
  },
]);

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <QueryClientProvider client={client}>
      <ErrorProvider language={new URLSearchParams(location.search).get('language')}>
        <RouterProvider router={router} />
        <QueryErrorToasts />
        <ErrorToaster />
      </ErrorProvider>
    </QueryClientProvider>
  </StrictMode>,
);
