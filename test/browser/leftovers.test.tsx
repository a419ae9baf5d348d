import { useForm as useTanStackForm } from '@tanstack/react-form';
import { QueryClient, QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import {
  ApiError,
  dismissErrorToast,
  ErrorAlert,
  ErrorBoundary,
  ErrorProvider,
  ErrorSummary,
  ErrorToastAdapter,
  ErrorToaster,
  FormErrors,
  FormField,
  RequestId,
  RetryButton,
  showErrorToast,
} from 'react-error-envelope';
import { QueryErrorBoundary, QueryErrorToasts } from 'react-error-envelope/query';
import { useServerErrors as useHookFormErrors } from 'react-error-envelope/react-hook-form';
import { useServerErrors as useTanStackErrors } from 'react-error-envelope/tanstack-form';
import { useForm as useHookForm } from 'react-hook-form';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { outage, Throw } from '../support/failures';
import { trackLeftovers } from './support/track-leftovers';

const retry = { onRetry: () => {} };
const slowRetry = { onRetry: () => Promise.resolve() };
const limited = () => outage({ retryAfterMs: 60_000 });
const rejection = () =>
  new ApiError('No.', { status: 422, fields: [{ path: 'email', message: 'Taken.' }] });

function Toasts() {
  useEffect(() => {
    showErrorToast(outage(), slowRetry);
    showErrorToast(new ApiError('', { status: 429, retryAfterMs: 60_000 }), retry);
    showErrorToast(new ApiError('It has been moved.', { status: 404 }));
    showErrorToast(new ApiError('', { status: 403 }));
  }, []);
  return null;
}

function Requests({ throwOnError = false }) {
  const fail = () => Promise.reject(outage());
  useQuery({ queryKey: ['invoices'], queryFn: fail, retry: false, throwOnError });
  const { mutate } = useMutation({ mutationFn: fail });
  useEffect(() => mutate(), [mutate]);
  return null;
}

const fields = (
  <form>
    <ErrorSummary />
    <FormField name="email" label="Email">
      <input name="email" />
    </FormField>
  </form>
);

function HookForm({ error }) {
  return <FormErrors {...useHookFormErrors(useHookForm(), error)}>{fields}</FormErrors>;
}

function TanStackForm({ error }) {
  const form = useTanStackForm({ defaultValues: { email: '' } });
  return <FormErrors {...useTanStackErrors(form, error)}>{fields}</FormErrors>;
}

const PARTS = {
  ErrorAlert: () => (
    <>
      <ErrorAlert error={outage()} {...retry} />
      <ErrorAlert error={outage()} {...slowRetry} />
      <ErrorAlert error={limited()} {...retry} />
    </>
  ),
  ErrorBoundary: () => (
    <ErrorBoundary>
      <Throw value={limited()} />
    </ErrorBoundary>
  ),
  RequestId: () => <RequestId error={outage()} />,
  RetryButton: () => <RetryButton error={outage()} {...retry} />,
  FormErrors: () => <FormErrors error={rejection()}>{fields}</FormErrors>,
  'React Hook Form': () => <HookForm error={rejection()} />,
  'TanStack Form': () => <TanStackForm error={rejection()} />,
  ErrorToaster: () => (
    <>
      <ErrorToaster />
      <Toasts />
    </>
  ),
  ErrorToastAdapter: () => (
    <>
      <ErrorToastAdapter show={() => {}} dismiss={() => {}} />
      <Toasts />
    </>
  ),
  QueryErrorToasts: () => (
    <>
      <QueryErrorToasts />
      <ErrorToaster />
      <Requests />
    </>
  ),
  QueryErrorBoundary: () => (
    <QueryErrorBoundary>
      <Requests throwOnError />
    </QueryErrorBoundary>
  ),
};

const pause = (ms) => act(() => new Promise((resolve) => setTimeout(resolve, ms)));

async function pressEverything() {
  await pause(200);
  for (const input of screen.queryAllByRole('textbox')) {
    fireEvent.input(input, { target: { value: 'new' } });
  }
  for (const button of screen.queryAllByRole('button', { name: /^(Try again|Copy)/ })) {
    fireEvent.click(button);
  }
  window.dispatchEvent(new Event('beforeunload'));
  await pause(20);
}

const MOMENTS = {
  'at once': () => {},
  'a moment later': () => pause(10),
  'in use': pressEverything,
};

afterEach(() => dismissErrorToast());

describe.each(Object.keys(PARTS))('%s leaves no timer, listener or observer', (part) => {
  it.each(Object.keys(MOMENTS))('when it unmounts %s', async (moment) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue();
    const leftovers = trackLeftovers();
    const { unmount } = render(
      <StrictMode>
        <QueryClientProvider client={new QueryClient()}>
          <ErrorProvider>{PARTS[part]()}</ErrorProvider>
        </QueryClientProvider>
      </StrictMode>,
    );
    await MOMENTS[moment]();
    expect(leftovers()).not.toEqual([]);

    unmount();
    expect(leftovers()).toEqual([]);
    await pause(20);
    // Focus that was handed to a container of the app's keeps one listener there until it moves on.
    document.activeElement.blur();
    expect(leftovers()).toEqual([]);
  });
});

// These waits belong to the call, which needs no toaster. Ending them would lose the failure.
it('showErrorToast ends its own waits, whether or not a toaster is left', async () => {
  const leftovers = trackLeftovers();
  const { unmount } = render(<ErrorToaster />);
  showErrorToast(outage(), { unlessShown: true });
  showErrorToast(new Response('Bad gateway', { status: 502 }));
  unmount();

  expect(leftovers()).not.toEqual([]);
  await expect.poll(leftovers, { timeout: 5000 }).toEqual([]);
});
