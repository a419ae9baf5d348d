import { onlineManager, QueryClientProvider } from '@tanstack/react-query';
import { act, screen, waitFor } from '@testing-library/react';
import { createFetch } from 'react-error-envelope';
import { QueryErrorToasts, retryWrite } from 'react-error-envelope/query';
import { describe, expect, it, vi } from 'vitest';
import { startApi } from '../../core/fetch/start-api';
import { deferred } from '../../support/failures';
import { api, createClient, expectToasts, Pay, press, renderApp, retryOfToast } from './app';

const retrying = { ...retryWrite(), retryDelay: 0 };

/** A server whose first answer, a 503, waits for `fail()`. */
async function startSlowApi() {
  const slow = deferred<number>();
  const { url, requests } = await startApi(() => slow.promise, 200);
  return {
    url,
    paths: () => requests.map(({ path }) => path),
    hasRequest: () => waitFor(() => expect(requests).toHaveLength(1)),
    fail: () => slow.resolve(503),
  };
}

/** Its function closes over the URL of the latest render. */
const Delete = ({ url, ...options }) => (
  <Pay
    url={url}
    label="Delete"
    mutationFn={() => api(url, { method: 'DELETE' })}
    {...retrying}
    {...options}
  />
);

describe('a retry of retryWrite', () => {
  it('sends what failed, though the page has moved on to another item', async () => {
    const { url, paths, hasRequest, fail } = await startSlowApi();
    const app = renderApp(<Delete url={`${url}/a`} />);
    await press('Delete');
    await hasRequest();
    app.rerender(<Delete url={`${url}/b`} />);
    fail();
    await screen.findByText('Delete: success');
    expect(paths()).toEqual(['/a', '/a']);
  });

  it('sends what failed, where the first try had waited for a connection', async () => {
    const { url, paths, fail } = await startSlowApi();
    const app = renderApp(<Delete url={`${url}/a`} />);
    act(() => onlineManager.setOnline(false));
    await press('Delete');
    app.rerender(<Delete url={`${url}/b`} />);
    act(() => onlineManager.setOnline(true));
    fail();
    await screen.findByText('Delete: success');
    expect(paths()).toEqual(['/b', '/b']);
  });

  it('is not sent after client.clear()', async () => {
    const { url, paths, hasRequest, fail } = await startSlowApi();
    const app = renderApp(<Delete url={url} />);
    await press('Delete');
    await hasRequest();
    act(() => app.client.clear());
    fail();
    await screen.findByText('Delete: error');
    await expectToasts(1);
    expect(retryOfToast()).toBeNull();
    expect(paths()).toHaveLength(1);
  });

  it('is not sent once the app has replaced the client', async () => {
    const { url, paths, hasRequest, fail } = await startSlowApi();
    const onSettled = vi.fn();
    const withNewClient = (children) => (
      <QueryClientProvider client={createClient()}>
        {children}
        <QueryErrorToasts />
      </QueryClientProvider>
    );
    const app = renderApp(withNewClient(<Delete url={url} onSettled={onSettled} />));
    await press('Delete');
    await hasRequest();
    app.rerender(withNewClient(null));
    fail();
    await waitFor(() => expect(onSettled).toHaveBeenCalled());
    expect(onSettled.mock.calls[0][1]).toMatchObject({ status: 503 });
    expect(paths()).toHaveLength(1);
  });

  it('that was called off while it waited does not swallow a later wish', async () => {
    const { url, keys } = await startApi(503, 200);
    const keyed = createFetch({ idempotencyKeys: true });
    const set = (body) => keyed(url, { method: 'PATCH', body });
    const retryDelay = () => (queueMicrotask(() => app.client.clear()), 0);
    const app = renderApp(
      <Delete url={url} mutationFn={() => set('off')} retryDelay={retryDelay} />,
    );
    await press('Delete');
    await screen.findByText('Delete: error');
    await set('on');
    await set('off');
    expect(new Set(keys()).size).toBe(3);
  });
});

it('sends the first try of a mutation that clears the client itself', async () => {
  const { url, requests } = await startApi(200);
  const app = renderApp(<Delete url={url} onMutate={() => app.client.clear()} />);
  await press('Delete');
  await screen.findByText('Delete: success');
  expect(requests).toHaveLength(1);
});
