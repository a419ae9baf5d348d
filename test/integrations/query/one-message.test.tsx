import { useMutation, useQuery, useSuspenseQueries } from '@tanstack/react-query';
import { screen, waitFor } from '@testing-library/react';
import ky from 'ky';
import { lazy, startTransition, Suspense, useState, type ReactNode } from 'react';
import { ErrorBoundary as ForeignBoundary } from 'react-error-boundary';
import { ErrorAlert, ErrorSummary, FormErrors, useErrorText } from 'react-error-envelope';
import { QueryErrorBoundary } from 'react-error-envelope/query';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { startApi } from '../../core/fetch/start-api';
import { deferred, outage } from '../../support/failures';
import {
  api,
  Data,
  DataWithAlert,
  getJson,
  page,
  pause,
  Pay,
  press,
  renderApp,
  SuspendedData,
  toasts,
} from './app';

const inBoundary = (children: ReactNode) => (
  <QueryErrorBoundary>
    <Suspense fallback="Loading">{children}</Suspense>
  </QueryErrorBoundary>
);

function WithText({ url }: { url: string }) {
  const { error } = useQuery({ queryKey: [url], queryFn: () => getJson(url) });
  return error && <Title error={error} />;
}
const Title = ({ error }: { error: unknown }) => <p role="alert">{useErrorText(error).title}</p>;

function Save({ url, show }: { url: string; show: (update: () => void) => void }) {
  const [error, setError] = useState<unknown>();
  const { mutateAsync } = useMutation({ mutationFn: () => api(url, { method: 'POST' }) });
  return (
    <FormErrors error={error}>
      <ErrorSummary />
      <button onClick={() => mutateAsync().catch((thrown) => show(() => setError(thrown)))}>
        Save
      </button>
    </FormErrors>
  );
}

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

describe('a failure gets no toast, not even for a frame,', () => {
  const throwText = () => Promise.reject('No luck');
  it.each<[string, (url: string) => ReactNode]>([
    ['in an alert', (url) => <DataWithAlert url={url} />],
    ['in useErrorText', (url) => <WithText url={url} />],
    [
      'with a body that is read later',
      (url) => <DataWithAlert url={url} queryFn={() => ky(url, { retry: 0 })} />,
    ],
    ['as a string in an alert', (url) => <DataWithAlert url={url} queryFn={throwText} />],
    [
      'as a string in a boundary',
      (url) => inBoundary(<Data url={url} queryFn={throwText} throwOnError />),
    ],
    ['from throwOnError', (url) => inBoundary(<Data url={url} throwOnError />)],
    ['from Suspense', (url) => inBoundary(<SuspendedData url={url} />)],
  ])('%s', async (_, pageAt) => {
    const { url } = await startApi(503);
    const app = renderApp(pageAt(url));
    await page().findByRole('alert');
    await app.expectNoToastEver();
    expect(app.onError).toHaveBeenCalledOnce();
  });

  it.each([
    ['at once', (update: () => void) => update()],
    ['in a transition', startTransition],
  ])('when a catch around mutateAsync shows it %s', async (_, show) => {
    const { url } = await startApi(503);
    const app = renderApp(<Save url={url} show={show} />);
    await press('Save');
    await page().findByText('req-1');
    await app.expectNoToastEver();
  });

  it('while Suspense waits for a slower query', async () => {
    const slow = deferred<string>();
    const { url } = await startApi(({ path }) => (path === '/slow' ? slow.promise : 503));
    function Both() {
      const urls = [url, `${url}/slow`];
      useSuspenseQueries({
        queries: urls.map((at) => ({ queryKey: [at], queryFn: () => getJson(at) })),
      });
      return null;
    }
    const app = renderApp(inBoundary(<Both />));
    await pause(1300);
    slow.resolve();
    await page().findByRole('alert');
    await app.expectNoToastEver();
  });

  it('while a transition holds its alert back', async () => {
    const { url } = await startApi(503);
    const slow = deferred();
    const Slow = lazy(() => slow.promise.then(() => ({ default: () => 'Late' })));
    function Page() {
      const [error, setError] = useState<unknown>();
      return (
        <Suspense>
          <Pay url={url} onError={(thrown) => startTransition(() => setError(thrown))} />
          <ErrorAlert error={error} />
          {!!error && <Slow />}
        </Suspense>
      );
    }
    const app = renderApp(<Page />);
    await press('Pay');
    await pause(600);
    expect(page().queryByRole('alert')).toBeNull();
    slow.resolve();
    await page().findByRole('alert');
    await app.expectNoToastEver();
  });

  it('when its boundary shows a query that failed with it', async () => {
    const queryFn = () => Promise.reject(outage());
    const app = renderApp(
      inBoundary(
        ['a', 'b'].map((url) => <Data key={url} url={url} queryFn={queryFn} throwOnError />),
      ),
    );
    await page().findByRole('alert');
    await app.expectNoToastEver();
  });

  it('after its alert has unmounted', async () => {
    const { url } = await startApi(503);
    const app = renderApp(<DataWithAlert url={url} />);
    await page().findByRole('alert');
    app.rerender(null);
    await app.expectNoToastEver();
  });
});

describe('a failure is toasted', () => {
  it('until the page shows it after all', async () => {
    const { url } = await startApi(503);
    const app = renderApp(<Data url={url} />);
    await screen.findByText('req-1');
    app.rerender(<DataWithAlert url={url} retryOnMount={false} />);
    await page().findByText('req-1');
    await waitFor(() => expect(toasts()).toEqual([]));
    expect(app.onError).toHaveBeenCalledOnce();
  });

  it("if the boundary that catches it is not the kit's", async () => {
    const { url } = await startApi(503);
    renderApp(
      <ForeignBoundary fallback={null}>
        <Suspense>
          <SuspendedData url={url} />
        </Suspense>
      </ForeignBoundary>,
    );
    await waitFor(() => expect(toasts()).toHaveLength(1));
  });

  it.each(['No luck', outage()])(
    'if an alert showed the same %s for an earlier query',
    async (thrown) => {
      const queryFn = () => Promise.reject(thrown);
      const app = renderApp(<DataWithAlert url="first" queryFn={queryFn} />);
      await page().findByRole('alert');
      app.rerender(null);
      await pause(50);
      app.rerender(<Data url="second" queryFn={queryFn} />);
      await waitFor(() => expect(toasts()).toHaveLength(1));
    },
  );
});
