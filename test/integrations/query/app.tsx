import {
  onlineManager,
  QueryClient,
  QueryClientProvider,
  useMutation,
  useQuery,
  useSuspenseQuery,
  type QueryClientConfig,
  type UseMutationOptions,
  type UseQueryOptions,
} from '@tanstack/react-query';
import { act, render, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode, type ReactNode } from 'react';
import {
  createFetch,
  dismissErrorToast,
  ErrorAlert,
  ErrorProvider,
  ErrorToaster,
} from 'react-error-envelope';
import { QueryErrorToasts } from 'react-error-envelope/query';
import { expect, onTestFinished, vi } from 'vitest';

export const api = createFetch();
export const getJson = (url: string, send = api) => send(url).then((response) => response.json());

export const createClient = (config?: QueryClientConfig) =>
  new QueryClient({ defaultOptions: { queries: { retry: false } }, ...config });

/** Renders a page inside the set-up that the docs describe, under StrictMode. */
export function renderApp(page: ReactNode, client = createClient()) {
  const [onError, onSignIn] = [vi.fn(), vi.fn()];
  const wrapper = ({ children }: { children: ReactNode }) => (
    <StrictMode>
      <QueryClientProvider client={client}>
        <ErrorProvider onError={onError} onSignIn={onSignIn}>
          <main>{children}</main>
          <QueryErrorToasts />
          <ErrorToaster />
        </ErrorProvider>
      </QueryClientProvider>
    </StrictMode>
  );

  let hasToasted = false;
  const observer = new MutationObserver(() => (hasToasted ||= toasts().length > 0));
  observer.observe(document.body, { childList: true, subtree: true });
  onTestFinished(() => {
    observer.disconnect();
    client.clear();
    dismissErrorToast();
    onlineManager.setOnline(true);
  });

  /** Fails if a toast has been in the DOM at any time, or comes within `ms`. */
  async function expectNoToastEver(ms?: number) {
    await pause(ms);
    expect(hasToasted).toBe(false);
  }
  return { ...render(page, { wrapper }), client, onError, onSignIn, expectNoToastEver };
}

/** By default longer than a toast takes to come. */
export async function pause(ms = 300) {
  for (let waited = 0; waited < ms; waited += 50) {
    await act(() => new Promise((resolve) => setTimeout(resolve, 50)));
  }
}

export const toasts = () => [...document.querySelectorAll<HTMLElement>('.ree-toast')];
export const expectToasts = (count: number) => waitFor(() => expect(toasts()).toHaveLength(count));
export const page = () => within(screen.getByRole('main'));
export const toaster = () => within(document.querySelector<HTMLElement>('.ree-layer')!);
export const retryOfToast = () => toaster().queryByRole('button', { name: /^Try again/ });

export const press = async (name: string, scope: Pick<typeof screen, 'findByRole'> = screen) =>
  userEvent.click(await scope.findByRole('button', { name }));

export function Data({ url, ...options }: { url: string } & Partial<UseQueryOptions>) {
  const { data } = useQuery({ queryKey: [url], queryFn: () => getJson(url), ...options });
  return <p>{data as string}</p>;
}

export function DataWithAlert({ url, ...options }: { url: string } & Partial<UseQueryOptions>) {
  const query = useQuery({ queryKey: [url], queryFn: () => getJson(url), ...options });
  return (
    <>
      <ErrorAlert error={query.error} onRetry={query.refetch} />
      <p>{query.data as string}</p>
    </>
  );
}

export function SuspendedData({ url }: { url: string }) {
  return <p>{useSuspenseQuery({ queryKey: [url], queryFn: () => getJson(url) }).data}</p>;
}

interface PayProps extends UseMutationOptions<unknown, Error, unknown> {
  url: string;
  label?: string;
  /** What each press sends. */
  variables?: () => unknown;
}

/** A mutation as most apps write it: no key, and an inline function. */
export function Pay({ url, label = 'Pay', variables, ...options }: PayProps) {
  const { mutate, status } = useMutation({
    mutationFn: (sent) => api(url, { method: 'POST', body: JSON.stringify(sent) }),
    ...options,
  });
  return (
    <>
      <button onClick={() => mutate(variables?.())}>{label}</button>
      <p>{`${label}: ${status}`}</p>
    </>
  );
}
