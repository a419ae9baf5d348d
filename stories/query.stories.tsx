import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  onlineManager,
  QueryClient,
  QueryClientProvider,
  useMutation,
  useQuery,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { Suspense, useState, type ReactNode } from 'react';
import { createFetch, ErrorAlert, ErrorToaster } from 'react-error-envelope';
import { QueryErrorBoundary, QueryErrorToasts } from 'react-error-envelope/query';
import { createErrorResponse, type ErrorResponseOptions } from 'react-error-envelope/testing';
import { expect, screen, waitFor } from 'storybook/test';

const LATENCY_MS = 300;
const PATIENT = { timeout: 5000 };
const OUTAGE = { status: 503 };

interface Args {
  /** What the server answers to the first request for each path. After that it succeeds. */
  failure: ErrorResponseOptions | undefined;
}

/** A client whose queries and mutations all go to a make-believe server. */
function createClient(failure: Args['failure']) {
  const asked = new Set<unknown>();
  const api = createFetch({
    async fetch(path) {
      await new Promise((resolve) => setTimeout(resolve, LATENCY_MS));
      const fails = failure && !asked.has(path);
      asked.add(path);
      return fails ? createErrorResponse(failure) : Response.json('up to date');
    },
  });
  return new QueryClient({
    defaultOptions: {
      queries: {
        retry: false,
        refetchOnWindowFocus: false,
        queryFn: async ({ queryKey }) => (await api(`/${queryKey.join('/')}`)).json(),
      },
      mutations: { mutationFn: () => api('/invoice', { method: 'PUT' }) },
    },
  });
}

function App({ failure, children }: Args & { children: ReactNode }) {
  const [client] = useState(() => createClient(failure));
  return (
    <QueryClientProvider client={client}>
      {children}
      <QueryErrorToasts />
      <ErrorToaster />
    </QueryClientProvider>
  );
}

function SuspendedReport() {
  return <p>Report: {useSuspenseQuery<string>({ queryKey: ['report'] }).data}</p>;
}

function ReportWithAlert() {
  const query = useQuery<string>({ queryKey: ['report'] });
  return (
    <>
      <ErrorAlert error={query.error} onRetry={query.refetch} />
      {query.data && <p>Report: {query.data}</p>}
    </>
  );
}

function Figure({ name }: { name: string }) {
  return <p>{`${name}: ${useQuery<string>({ queryKey: [name] }).data ?? '…'}`}</p>;
}

function Save() {
  const { mutate, status } = useMutation({});
  return (
    <>
      <button className="button" onClick={() => mutate()}>
        Save
      </button>
      <p>Mutation: {status}</p>
    </>
  );
}

const meta: Meta<Args> = {
  title: 'Components/QueryErrorBoundary',
  args: { failure: OUTAGE },
  // Each story has its own toaster, and a page has room for one.
  parameters: { docs: { story: { inline: false, height: '360px' } } },
  decorators: [
    (Story, { args }) => (
      <App key={JSON.stringify(args)} {...args}>
        <Story />
      </App>
    ),
  ],
  render: () => (
    <QueryErrorBoundary>
      <Suspense fallback={<p>Loading…</p>}>
        <SuspendedReport />
      </Suspense>
    </QueryErrorBoundary>
  ),
};
export default meta;
type Story = StoryObj<Args>;

/** Finds a part once it has faded in. By class, since the toolbar can change the language. */
const shown = (selector: string) =>
  waitFor(() => {
    const element = document.querySelector<HTMLElement>(selector);
    if (!element || document.getAnimations().length) throw new Error(`No ${selector} yet`);
    return element;
  }, PATIENT);

const savesAndShows =
  (selector: string): Story['play'] =>
  async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    await shown(selector);
  };

export const FailedSuspenseQuery: Story = {
  play: async () => void (await shown('.ree-boundary[data-kind=unavailable]')),
};

export const Recovered: Story = {
  async play({ userEvent }) {
    await userEvent.click(await shown('.ree-boundary .ree-button'));
    await expect(await screen.findByText('Report: up to date', {}, PATIENT)).toBeVisible();
  },
};

/** The page shows the failure, so there is no toast. */
export const InlineAlert: Story = {
  render: () => <ReportWithAlert />,
  play: async () => void (await shown('.ree-alert')),
};

/** Three queries fail in one outage. They share a toast, whose retry reruns them all. */
export const ToastForAnOutage: Story = {
  render: () => (
    <>
      {['Revenue', 'Orders', 'Refunds'].map((name) => (
        <Figure key={name} name={name} />
      ))}
    </>
  ),
  play: async () => void (await shown('.ree-toast-count')),
};

export const ToastForARateLimit: Story = {
  args: { failure: { status: 429, retryAfterMs: 45_000 } },
  render: () => <Figure name="Revenue" />,
  play: async () => void (await shown('.ree-toast .ree-button[aria-disabled]')),
};

/** "Try again" updates the hook's state. Saving again from the page takes the toast away. */
export const ToastForAMutation: Story = {
  render: () => <Save />,
  play: savesAndShows('.ree-toast[data-kind=unavailable]'),
};

export const ToastForAConflict: Story = {
  args: { failure: { status: 409, message: 'Someone else has changed this invoice.' } },
  render: () => <Save />,
  play: savesAndShows('.ree-toast[data-kind=conflict]'),
};

/** Query pauses the save. The notice goes by itself on reconnecting. */
export const Offline: Story = {
  args: { failure: undefined },
  beforeEach() {
    onlineManager.setOnline(false);
    return () => onlineManager.setOnline(true);
  },
  render: () => (
    <>
      <Save />
      <button className="button" onClick={() => onlineManager.setOnline(true)}>
        Reconnect
      </button>
    </>
  ),
  play: savesAndShows('.ree-toast[data-kind=network]'),
};
