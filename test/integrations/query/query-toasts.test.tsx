import { onlineManager, QueryCache, useInfiniteQuery } from '@tanstack/react-query';
import { act, screen, waitFor } from '@testing-library/react';
import ky from 'ky';
import { QueryErrorToasts } from 'react-error-envelope/query';
import { describe, expect, it, vi } from 'vitest';
import { startApi } from '../../core/fetch/start-api';
import { deferred, outage } from '../../support/failures';
import {
  createClient,
  Data,
  expectToasts,
  getJson,
  page,
  pause,
  Pay,
  press,
  renderApp,
  retryOfToast,
  toaster,
  toasts,
} from './app';

describe('a failed query', () => {
  it("is toasted and reported once, and the app's own handler still hears it", async () => {
    const { url } = await startApi(503);
    const onError = vi.fn();
    const client = createClient({ queryCache: new QueryCache({ onError }) });
    const app = renderApp([<Data key="a" url={url} />, <QueryErrorToasts key="b" />], client);
    await screen.findByText('req-1');
    await pause();
    expect(toasts()).toHaveLength(1);
    expect(onError).toHaveBeenCalledOnce();
    expect(app.onError).toHaveBeenCalledOnce();
  });

  it.each([undefined, null, 'No luck'])('is toasted if it throws %s', async (thrown) => {
    renderApp(<Data url="" queryFn={() => Promise.reject(thrown)} />);
    await expectToasts(1);
    expect(toasts()[0]).toHaveTextContent('Something went wrong');
  });

  it('is worded from a body that is read later', async () => {
    const { url } = await startApi({ code: 'period_closed' });
    renderApp(<Data url={url} queryFn={() => ky(url)} />);
    await expectToasts(1);
    expect(toasts()[0]).toHaveTextContent('Period closed');
  });

  it('shows nothing if it heals by itself, is cancelled or opts out', async () => {
    const [healing, failing] = [await startApi(503, 'Healed'), await startApi(503)];
    const app = renderApp(
      <>
        <Data url={healing.url} retry={1} retryDelay={200} />
        <Data url="cancelled" queryFn={() => deferred().promise} />
        <Data url={failing.url} meta={{ errorToast: false }} />
      </>,
    );
    await act(() => app.client.cancelQueries({ queryKey: ['cancelled'] }, { revert: false }));
    await screen.findByText('Healed');
    await app.expectNoToastEver();
  });

  it('shows nothing if the reader left before it failed, until it is fetched anew', async () => {
    const slow = deferred<number>();
    const { url } = await startApi(() => slow.promise);
    const app = renderApp(<Data url={url} />);
    app.rerender(null);
    slow.resolve(503);
    await waitFor(() => expect(app.client.getQueryState([url])?.status).toBe('error'));
    await app.expectNoToastEver();

    await app.client.refetchQueries();
    await expectToasts(1);
  });

  it('shares one toast with 49 others, whose retry reruns them all', async () => {
    const { url, requests, answer } = await startApi(503);
    renderApp(Array.from({ length: 50 }, (_, n) => <Data key={n} url={`${url}/${n}`} />));
    await screen.findByText('Happened 50 times');
    expect(toasts()).toHaveLength(1);

    answer('Back');
    await press('Try again');
    await expectToasts(0);
    expect(screen.getAllByText('Back')).toHaveLength(50);
    expect(requests).toHaveLength(100);
  });

  it('keeps a toast until all queries that share its error object have recovered', async () => {
    const error = outage();
    const [first, second] = [vi.fn().mockRejectedValue(error), vi.fn().mockRejectedValue(error)];
    renderApp([
      <Data key="a" url="a" queryFn={first} />,
      <Data key="b" url="b" queryFn={second} />,
    ]);
    await expectToasts(1);

    first.mockResolvedValue('First');
    await press('Try again');
    await screen.findByText('First');
    await waitFor(() => expect(retryOfToast()).not.toHaveAttribute('aria-busy'));
    second.mockResolvedValue('Second');
    await press('Try again');
    await expectToasts(0);
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([2, 3]);
  });

  it('keeps its toast and focus through a retry that fails again', async () => {
    const slow = deferred<number>();
    const { url } = await startApi(503, () => slow.promise);
    renderApp(<Data url={url} />);
    await press('Try again');
    const button = retryOfToast();
    expect(button).toHaveAttribute('aria-busy', 'true');

    slow.resolve(503);
    await screen.findByText('req-2');
    expect(button).toHaveFocus();
    expect(screen.queryByText(/Happened/)).toBeNull();
  });

  it('asks an infinite query for the page that failed', async () => {
    const { url, requests } = await startApi('One', 503, 'Two');
    function Pages() {
      const { data, fetchNextPage } = useInfiniteQuery({
        queryKey: [url],
        queryFn: ({ pageParam }) => getJson(`${url}/${pageParam}`),
        initialPageParam: 1,
        getNextPageParam: (_, pages) => pages.length + 1,
      });
      return <button onClick={() => fetchNextPage()}>{data?.pages.join()}</button>;
    }
    renderApp(<Pages />);
    await press('One');
    await press('Try again');
    await screen.findByText('One,Two');
    expect(requests.map(({ path }) => path)).toEqual(['/1', '/2', '/2']);
  });

  it('is toasted if it failed before QueryErrorToasts mounted', async () => {
    const { url } = await startApi(503);
    const client = createClient();
    await client.prefetchQuery({ queryKey: [url], queryFn: () => getJson(url) });
    renderApp(null, client);
    await expectToasts(1);
    expect(screen.queryByText(/Happened/)).toBeNull();
  });

  it.each(['removeQueries', 'resetQueries', 'clear'] as const)(
    'loses its toast on %s',
    async (method) => {
      const { url } = await startApi(503);
      const app = renderApp(<Data url={url} />);
      await expectToasts(1);
      app.rerender(null);
      await act(async () => app.client[method]());
      await expectToasts(0);
    },
  );
});

describe('a polling query', () => {
  it('keeps its data, and has one toast until it recovers', async () => {
    const { url, answer, requests } = await startApi('Fresh', 503);
    renderApp(<Data url={url} refetchInterval={30} />);
    await expectToasts(1);
    const [toast] = toasts();
    await waitFor(() => expect(requests.length).toBeGreaterThan(10));
    expect(toasts()).toEqual([toast]);
    expect(toast).not.toHaveTextContent('Happened');
    expect(page().getByText('Fresh')).toBeVisible();

    answer('Fresh');
    await expectToasts(0);
  });

  it('stays quiet once dismissed, until it has succeeded again', async () => {
    const { url, answer } = await startApi(503);
    renderApp(<Data url={url} refetchInterval={30} />);
    await press('Dismiss');
    await pause(500);
    expect(toasts()).toEqual([]);

    answer('Fresh');
    await screen.findByText('Fresh');
    answer(503);
    await expectToasts(1);
  });
});

describe('the offline notice', () => {
  it('comes only once work waits, and is not reported', async () => {
    const { url } = await startApi('Fresh');
    const app = renderApp(null);
    onlineManager.setOnline(false);
    await app.expectNoToastEver(100);

    app.rerender(<Data url={url} />);
    await screen.findByText('You’re offline');
    expect(retryOfToast()).toBeNull();
    act(() => onlineManager.setOnline(true));
    await screen.findByText('Fresh');
    await expectToasts(0);
    expect(app.onError).not.toHaveBeenCalled();
  });

  it('stays dismissed for more queries, and returns for a save', async () => {
    const { url } = await startApi('Fresh');
    onlineManager.setOnline(false);
    const app = renderApp(<Data url={url} />);
    await expectToasts(1);
    await press('Dismiss', toaster());
    app.rerender([<Data key="a" url={`${url}/2`} />, <Pay key="b" url={url} />]);
    await pause(100);
    expect(toasts()).toEqual([]);
    await press('Pay');
    await expectToasts(1);
  });

  it('does not come for a mutation that only waits its turn', async () => {
    const app = renderApp(<Pay url="" scope={{ id: 'a' }} mutationFn={() => deferred().promise} />);
    await press('Pay');
    await press('Pay');
    await app.expectNoToastEver(100);
  });
});
