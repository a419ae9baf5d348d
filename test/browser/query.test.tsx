import {
  QueryClient,
  QueryClientProvider,
  useQuery,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { screen, within } from '@testing-library/react';
import { startTransition, StrictMode, Suspense, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { createFetch, ErrorAlert, ErrorToaster } from 'react-error-envelope';
import { QueryErrorBoundary, QueryErrorToasts } from 'react-error-envelope/query';
import { createErrorResponse } from 'react-error-envelope/testing';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** The options of a query that gets a 503 so many times, and then its data. */
function failing(times: number, delayMs = 20) {
  let sent = 0;
  const api = createFetch({
    async fetch() {
      await sleep(delayMs);
      if (++sent > times) return Response.json('Loaded');
      return createErrorResponse({ status: 503, requestId: `req-${sent}` });
    },
  });
  const queryFn = (): Promise<string> => api('/').then((response) => response.json());
  return { queryKey: [times, delayMs], queryFn, retry: false };
}

type Props = { query: ReturnType<typeof failing> };
const Suspended = ({ query }: Props) => useSuspenseQuery(query).data;
const Plain = ({ query }: Props) => useQuery(query).data;

function WithAlert({ query }: Props) {
  const { data, error, refetch } = useQuery(query);
  return data ?? <ErrorAlert error={error} onRetry={refetch} />;
}

/** Renders without `act`, which would skip the delays of React that these tests are about. */
function mount(page: ReactNode) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const seen = { toast: false };
  const observer = new MutationObserver(() => {
    seen.toast ||= !!document.querySelector('.ree-toast');
  });
  observer.observe(document.body, { childList: true, subtree: true });
  root.render(
    <StrictMode>
      <QueryClientProvider client={new QueryClient()}>
        <main>{page}</main>
        <QueryErrorToasts />
        <ErrorToaster />
      </QueryClientProvider>
    </StrictMode>,
  );
  onTestFinished(() => {
    observer.disconnect();
    root.unmount();
    container.remove();
  });
  return seen;
}

const findAlert = async () => within(await screen.findByRole('main')).findByRole('alert');

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

describe("a boundary's failure is never toasted", () => {
  it('while React throttles the commit after a fallback', async () => {
    const seen = mount(
      <Suspense fallback="Loading">
        <QueryErrorBoundary>
          <Suspended query={failing(1)} />
        </QueryErrorBoundary>
      </Suspense>,
    );
    await findAlert();
    await sleep(1200);
    expect(seen.toast).toBe(false);
  });

  it('while a transition waits for the rest of the next page', async () => {
    const [quick, slow] = [failing(1), failing(0, 1500)];
    function Routes() {
      const [isOpen, setIsOpen] = useState(false);
      if (!isOpen)
        return <button onClick={() => startTransition(() => setIsOpen(true))}>Open</button>;
      return (
        <>
          <QueryErrorBoundary>
            <Suspended query={quick} />
          </QueryErrorBoundary>
          <Suspended query={slow} />
        </>
      );
    }
    const seen = mount(
      <Suspense>
        <Routes />
      </Suspense>,
    );
    await userEvent.click(await screen.findByRole('button', { name: 'Open' }));
    await findAlert();
    await sleep(300);
    expect(seen.toast).toBe(false);
  });
});

it.each([
  ['an alert', <WithAlert query={failing(2, 300)} />],
  ['a toast', <Plain query={failing(2, 300)} />],
  [
    'a boundary',
    <QueryErrorBoundary>
      <Suspense fallback="Loading">
        <Suspended query={failing(2, 300)} />
      </Suspense>
    </QueryErrorBoundary>,
  ],
])('the keyboard retries from %s twice without leaving the button', async (_, page) => {
  mount(page);
  const button = () => screen.getByRole('button', { name: 'Try again' });
  await screen.findByText('req-1');
  button().focus();
  await userEvent.keyboard('{Enter}');
  await screen.findByText('req-2');
  await expect.poll(() => button().ariaBusy).toBeNull();
  expect(button()).toHaveFocus();

  await userEvent.keyboard('{Enter}');
  expect(await screen.findByText('Loaded')).toBeVisible();
});
