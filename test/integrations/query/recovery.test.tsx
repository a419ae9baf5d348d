import { onlineManager, QueryClient } from '@tanstack/react-query';
import { act, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { lazy, Suspense } from 'react';
import { createFetch, showErrorToast } from 'react-error-envelope';
import { QueryErrorBoundary, retryDefaults } from 'react-error-envelope/query';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { startApi } from '../../core/fetch/start-api';
import { deferred } from '../../support/failures';
import {
  api,
  Data,
  DataWithAlert,
  expectToasts,
  getJson,
  page,
  pause,
  Pay,
  press,
  renderApp,
  retryOfToast,
  SuspendedData,
  toasts,
} from './app';

const withDefaults = () => new QueryClient({ defaultOptions: retryDefaults() });

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));

// Vitest fails the run on an unhandled rejection.
it("a click handler's failure shows once, and its retry sends the request again", async () => {
  const { url, requests } = await startApi(503, 200);
  const archive = () => api(url, { method: 'POST' });
  const onClick = () => archive().catch((error) => showErrorToast(error, { onRetry: archive }));
  const app = renderApp(<button onClick={onClick}>Archive</button>);

  await press('Archive');
  await expectToasts(1);
  expect(app.onError).toHaveBeenCalledOnce();
  await press('Try again');
  await expectToasts(0);
  expect(requests).toHaveLength(2);
});

describe('once the server has recovered, a Suspense query loads with one request', () => {
  async function failFirst() {
    const { url, requests } = await startApi(503, 'Back');
    const report = (
      <QueryErrorBoundary>
        <Suspense>
          <SuspendedData url={url} />
        </Suspense>
      </QueryErrorBoundary>
    );
    const app = renderApp(report);
    await page().findByRole('alert');
    return { app, report, requests };
  }

  it('on "Try again"', async () => {
    const { requests } = await failFirst();
    await press('Try again');
    await screen.findByText('Back');
    expect(requests).toHaveLength(2);
  });

  it('on leaving the page and coming back', async () => {
    const { app, report, requests } = await failFirst();
    app.rerender(<p>Elsewhere</p>);
    await pause(50);
    app.rerender(report);
    await screen.findByText('Back');
    expect(requests).toHaveLength(2);
  });
});

it('an alert shows progress and keeps focus while a slow retry fails again', async () => {
  const slow = deferred<number>();
  const { url } = await startApi(503, () => slow.promise);
  const app = renderApp(<DataWithAlert url={url} />);
  const button = await screen.findByRole('button', { name: 'Try again' });
  button.focus();
  await userEvent.keyboard('{Enter}');
  await pause(100);
  expect(button).toHaveAttribute('aria-busy', 'true');
  expect(button).toHaveFocus();

  slow.resolve(503);
  await screen.findByText('req-2');
  expect(screen.queryByText('req-1')).toBeNull();
  expect(button).toHaveFocus();
  await app.expectNoToastEver();
});

it('a save while offline says that it waits, and is sent once on reconnecting', async () => {
  const { url, requests } = await startApi(200);
  renderApp(<Pay url={url} />, withDefaults());
  onlineManager.setOnline(false);
  await press('Pay');
  await screen.findByText('You’re offline');
  expect(requests).toEqual([]);

  act(() => onlineManager.setOnline(true));
  await screen.findByText('Pay: success');
  await expectToasts(0);
  expect(requests).toHaveLength(1);
});

it.each([1, -1])('retries wait for a dated Retry-After on a clock %i hour off', async (hours) => {
  const dateIn = (ms: number) => new Date(hours * 3_600_000 + started + ms).toUTCString();
  const started = Date.now();
  const limit = { status: 429, headers: { Date: dateIn(0), 'Retry-After': dateIn(3000) } };
  const [automatic, manual] = [await startApi(limit, 'Automatic'), await startApi(limit, 'Manual')];
  renderApp(
    <>
      <Data url={automatic.url} />
      <DataWithAlert url={manual.url} retry={false} />
    </>,
    withDefaults(),
  );

  await userEvent.click(await screen.findByRole('button', { name: /^Try again in \d/ }));
  await press('Try again');
  await screen.findByText('Manual');
  await screen.findByText('Automatic');
  for (const { requests } of [automatic, manual]) {
    expect(requests).toHaveLength(2);
    expect(requests[1]!.at - requests[0]!.at).toBeGreaterThanOrEqual(3000);
  }
});

describe('three requests get a 401', () => {
  async function loadThree(refreshes: number) {
    const { url, requests } = await startApi(({ path, headers }) => {
      if (path === '/refresh') return refreshes-- > 0 ? 'fresh' : 401;
      return headers.authorization === 'fresh' ? 'Loaded' : 401;
    });
    const authed = createFetch({
      refreshAuth: async () => ({ Authorization: await getJson(`${url}/refresh`, authed) }),
    });
    const data = (n: number) => <Data key={n} url={`${n}`} queryFn={() => getJson(url, authed)} />;
    return { ...renderApp([1, 2, 3].map(data), withDefaults()), requests };
  }

  it('and all recover from one refresh, with no toast', async () => {
    const { requests, expectNoToastEver } = await loadThree(1);
    await waitFor(() => expect(screen.getAllByText('Loaded')).toHaveLength(3));
    await expectNoToastEver();
    expect(requests).toHaveLength(7);
  });

  it('and a failed refresh gives one prompt to sign in, and no loop', async () => {
    const { requests, onSignIn } = await loadThree(0);
    await screen.findByText('Happened 3 times');
    await pause(1100);
    await press('Sign in');
    expect(onSignIn).toHaveBeenCalledOnce();
    expect(requests).toHaveLength(4);
  });
});

it('a lazy route whose file is gone offers "Reload page" and no retry', async () => {
  const gone = new TypeError('Failed to fetch dynamically imported module: /assets/report.js');
  const Route = lazy(() => Promise.reject(gone));
  renderApp(
    <QueryErrorBoundary>
      <Suspense>
        <Route />
      </Suspense>
    </QueryErrorBoundary>,
  );
  await screen.findByRole('button', { name: 'Reload page' });
  expect(screen.queryByRole('button', { name: 'Try again' })).toBeNull();
});

it('a card is charged once although the confirmation after it gets a 503', async () => {
  const { url, requests } = await startApi(200, 503);
  async function checkOut() {
    await api(`${url}/charge`, { method: 'POST' });
    await api(`${url}/confirm`, { method: 'PUT' });
  }
  renderApp(<Pay url={url} mutationFn={checkOut} />, withDefaults());
  await press('Pay');
  await expectToasts(1);
  expect(requests.map(({ path }) => path)).toEqual(['/charge', '/confirm']);
});

it("paying with the page's own button takes the toast and its retry away", async () => {
  const { url, requests } = await startApi(503, 200);
  renderApp(<Pay url={url} />, withDefaults());
  await press('Pay');
  await waitFor(() => expect(retryOfToast()).toBeVisible());
  await press('Pay');
  await screen.findByText('Pay: success');
  expect(toasts()).toEqual([]);
  expect(requests).toHaveLength(2);
});
