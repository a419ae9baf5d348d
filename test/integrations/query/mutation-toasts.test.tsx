import { MutationCache, MutationObserver } from '@tanstack/react-query';
import { screen, waitFor } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { startApi } from '../../core/fetch/start-api';
import { deferred } from '../../support/failures';
import {
  api,
  createClient,
  Data,
  expectToasts,
  pause,
  Pay,
  press,
  renderApp,
  retryOfToast,
  toasts,
} from './app';

const inTurn =
  (...values: unknown[]) =>
  () =>
    values.shift();

async function payAndFail(label = 'Pay') {
  await press(label);
  await expectToasts(1);
}

async function expectToastWithoutRetry() {
  await expectToasts(1);
  await waitFor(() => expect(retryOfToast()).toBeNull());
  expect(toasts()).toHaveLength(1);
}

describe('the toast of a failed mutation', () => {
  it("retries with the same variables, updates the hook and runs everyone's onSuccess", async () => {
    const { url, requests } = await startApi(503, 503, 200);
    const [onSuccess, onAnySuccess] = [vi.fn(), vi.fn()];
    const client = createClient({ mutationCache: new MutationCache({ onSuccess: onAnySuccess }) });
    const app = renderApp(<Pay url={url} variables={() => 40} onSuccess={onSuccess} />, client);
    await payAndFail();
    await press('Try again');
    await screen.findByText('req-2');
    await waitFor(() => expect(retryOfToast()).not.toHaveAttribute('aria-busy'));
    await press('Try again');

    await screen.findByText('Pay: success');
    await expectToasts(0);
    expect(requests.map(({ body }) => body)).toEqual(['40', '40', '40']);
    expect(onSuccess).toHaveBeenCalledOnce();
    expect(onAnySuccess).toHaveBeenCalledOnce();
    app.unmount();
    expect(client.getMutationCache().config.onSuccess).toBe(onAnySuccess);
  });

  it('offers "Load latest" on a conflict, which reloads the queries and not the write', async () => {
    const [reads, writes] = [await startApi('Old', 'New'), await startApi(409)];
    renderApp([<Data key="a" url={reads.url} />, <Pay key="b" url={writes.url} />]);
    await screen.findByText('Old');
    await press('Pay');
    await press('Load latest');
    await screen.findByText('New');
    await expectToasts(0);
    expect(writes.requests).toHaveLength(1);
  });

  it('does not come with errorToast: false', async () => {
    const { url } = await startApi(503);
    const app = renderApp(<Pay url={url} meta={{ errorToast: false }} />);
    await press('Pay');
    await screen.findByText('Pay: error');
    await app.expectNoToastEver();
  });

  it('reruns each failure of a batch that one hook sent', async () => {
    const { url, requests } = await startApi(503, 503, 503, 200);
    const { client } = renderApp(null);
    const hook = new MutationObserver(client, {
      mutationFn: (item: object) => api(url, { method: 'POST', body: JSON.stringify(item) }),
    });
    for (const title of 'abc') await hook.mutate({ title }).catch(() => {});
    await screen.findByText('Happened 3 times');
    await press('Try again');
    await expectToasts(0);
    expect(new Set(requests.slice(3).map(({ body }) => body)).size).toBe(3);
  });
});

describe('a toast never writes twice:', () => {
  it.each([
    ['unchanged', { amount: 40 }, { amount: 40 }],
    ['corrected', { id: 1, amount: 40 }, { id: 1, amount: 50 }],
    ['as a new form', new FormData(), new FormData()],
  ])('it goes as soon as the write is sent again, %s', async (_, first, second) => {
    const { url } = await startApi(503, () => deferred<number>().promise);
    renderApp(<Pay url={url} variables={inTurn(first, second)} />);
    await payAndFail();
    await press('Pay');
    await expectToasts(0);
  });

  it('it goes when another hook with the same key sends the write', async () => {
    const { url } = await startApi(503, 200);
    renderApp(
      ['Pay', 'Pay now'].map((label) => (
        <Pay key={label} url={url} label={label} mutationKey={['pay']} />
      )),
    );
    await payAndFail();
    await press('Pay now');
    await expectToasts(0);
  });

  it.each([
    [1, 2],
    [{ id: 1 }, { id: 2 }],
  ])('it keeps only its message when the hook goes on from %j to %j', async (first, second) => {
    const { url } = await startApi(503, 200);
    renderApp(<Pay url={url} variables={inTurn(first, second)} />);
    await payAndFail();
    await press('Pay');
    await expectToastWithoutRetry();
  });

  it('it loses its retry when the component mounts anew and sends', async () => {
    const { url } = await startApi(503, 200);
    const app = renderApp(<Pay key="first" url={url} />);
    await payAndFail();
    app.rerender(<Pay key="second" url={url} />);
    await press('Pay');
    await expectToastWithoutRetry();
  });

  it.each([
    [503, 200],
    [200, 503],
  ])('it has no retry if a double click gets %i and %i', async (first, second) => {
    const bothSent = deferred();
    const { url } = await startApi(
      () => bothSent.promise.then(() => first),
      () => (bothSent.resolve(), second),
    );
    renderApp(<Pay url={url} />);
    await press('Pay');
    await press('Pay');
    await expectToastWithoutRetry();
  });

  it('it has no retry that would undo a newer save', async () => {
    const slow = deferred<number>();
    const { url } = await startApi(() => slow.promise, 200);
    renderApp(<Pay url={url} variables={inTurn({ text: 'Old' }, { text: 'New' })} />);
    await press('Pay');
    await pause(50);
    await press('Pay');
    await screen.findByText('Pay: success');
    slow.resolve(503);
    await expectToastWithoutRetry();
  });

  it('it has no retry if it was onSuccess that failed', async () => {
    const { url } = await startApi(200, 503);
    renderApp(<Pay url={url} onSuccess={() => api(`${url}/receipt`)} />);
    await press('Pay');
    await expectToastWithoutRetry();
  });

  it('it has no retry for a failure from before it watched', async () => {
    const { url } = await startApi(503);
    const client = createClient();
    const hook = new MutationObserver(client, { mutationFn: () => api(url, { method: 'POST' }) });
    await hook.mutate().catch(() => {});
    renderApp(null, client);
    await expectToastWithoutRetry();
  });
});
