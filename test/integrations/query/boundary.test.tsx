import { render, screen } from '@testing-library/react';
import { Suspense, type ReactNode } from 'react';
import { QueryErrorBoundary } from 'react-error-envelope/query';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { startApi } from '../../core/fetch/start-api';
import { outage, Throw } from '../../support/failures';
import { Data, getJson, page, pause, press, renderApp, SuspendedData } from './app';

const inBoundary = (children: ReactNode, props = {}) => (
  <QueryErrorBoundary {...props}>
    <Suspense fallback="Loading">{children}</Suspense>
  </QueryErrorBoundary>
);

/** A page whose own query takes Query's reset flag down. */
const otherPage = <Data url="other" queryFn={() => 'Other page'} />;

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

describe.each([
  ['a Suspense query', (url: string) => <SuspendedData url={url} />],
  ['throwOnError', (url: string) => <Data url={url} throwOnError />],
  ['a throwOnError function', (url: string) => <Data url={url} throwOnError={() => true} />],
])('QueryErrorBoundary around %s', (_, dataAt) => {
  it('sends one request for each "Try again", and none by itself', async () => {
    const { url, requests } = await startApi(503, 503, 'Back');
    const onReset = vi.fn();
    renderApp(inBoundary(dataAt(url), { onReset }));
    await press('Try again', page());
    await page().findByText('req-2');
    await pause(100);
    expect(requests).toHaveLength(2);

    await press('Try again', page());
    await screen.findByText('Back');
    expect(requests).toHaveLength(3);
    expect(onReset).toHaveBeenCalledTimes(2);
  });

  it.each([
    ['unmounts', (content: ReactNode, path: string) => inBoundary(content, { key: path })],
    [
      'has resetKeys',
      (content: ReactNode, path: string) => inBoundary(content, { resetKeys: [path] }),
    ],
  ])('loads again after leaving and coming back, if it %s', async (_, route) => {
    const { url, requests } = await startApi(503, 'Back');
    const app = renderApp(route(dataAt(url), '/'));
    await page().findByRole('alert');
    app.rerender(route(otherPage, '/other'));
    await screen.findByText('Other page');
    expect(requests).toHaveLength(1);

    app.rerender(route(dataAt(url), '/'));
    await screen.findByText('Back');
    expect(requests).toHaveLength(2);
    await app.expectNoToastEver();
  });

  it('recovers a query that is also used outside it', async () => {
    const { url, answer } = await startApi(503);
    const withHeader = (content: ReactNode) => (
      <>
        <Data url={url} />
        {content}
      </>
    );
    const app = renderApp(withHeader(inBoundary(dataAt(url))));
    await page().findByRole('alert');
    answer('Back');
    app.rerender(withHeader(otherPage));
    await screen.findByText('Back');
    app.rerender(withHeader(inBoundary(dataAt(url))));
    expect(screen.getAllByText('Back')).toHaveLength(2);
  });
});

describe('QueryErrorBoundary', () => {
  it('retries all the queries that failed in it with one press', async () => {
    const { url, answer, requests } = await startApi(503);
    renderApp(
      inBoundary(['a', 'b'].map((path) => <SuspendedData key={path} url={`${url}/${path}`} />)),
    );
    await page().findByRole('alert');
    await pause(100);
    answer(({ path }) => path);
    await press('Try again', page());
    await screen.findByText('/b');
    expect(requests.filter(({ path }) => path === '/a')).toHaveLength(2);
  });

  it('loads again what a prefetch had failed to load', async () => {
    const { url } = await startApi(503, 'Back');
    const app = renderApp(null);
    await app.client.prefetchQuery({ queryKey: [url], queryFn: () => getJson(url) });
    app.rerender(inBoundary(<SuspendedData url={url} />));
    await page().findByRole('alert');
    app.rerender(otherPage);
    await screen.findByText('Other page');
    app.rerender(inBoundary(<SuspendedData url={url} />));
    await screen.findByText('Back');
  });

  it('leaves the failures of the rest of the page alone', async () => {
    const { url, requests } = await startApi(503);
    const app = renderApp([<Data key="a" url={url} />, inBoundary(null, { key: 'b' })]);
    await screen.findByText('req-1');
    app.rerender([<Data key="a" url={url} />]);
    await pause(100);
    expect(requests).toHaveLength(1);
    expect(screen.getByText('req-1')).toBeInTheDocument();
  });

  it('works above the QueryClientProvider too', async () => {
    const onReset = vi.fn();
    render(inBoundary(<Throw value={outage()} />, { onReset }));
    await press('Try again');
    expect(onReset).toHaveBeenCalledOnce();
  });
});
