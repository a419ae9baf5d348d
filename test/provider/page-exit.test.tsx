import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import {
  dismissErrorToast,
  ErrorAlert,
  ErrorBoundary,
  ErrorProvider,
  ErrorSummary,
  ErrorToastAdapter,
  ErrorToaster,
  FormErrors,
  showErrorToast,
} from 'react-error-envelope';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { outage, Throw } from '../support/failures';

const cutOff = () => new TypeError('Load failed');
const fire = (type) => act(() => void window.dispatchEvent(new Event(type)));
const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
const hasMessage = () => screen.queryAllByText(/reach the server|unavailable/).length > 0;

const appToast = document.createElement('p');
const adapter = (
  <ErrorToastAdapter
    show={({ title }) => void (document.body.appendChild(appToast).textContent = title)}
    dismiss={() => appToast.remove()}
  />
);

const PARTS = {
  alert: { page: (error) => error && <ErrorAlert error={error} /> },
  boundary: { page: (error) => <ErrorBoundary>{error && <Throw value={error} />}</ErrorBoundary> },
  summary: {
    page: (error) => (
      <FormErrors error={error}>
        <ErrorSummary />
      </FormErrors>
    ),
  },
  toaster: { page: () => <ErrorToaster />, raise: showErrorToast },
  adapter: { page: () => adapter, raise: showErrorToast },
};

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => {
  act(() => dismissErrorToast());
  appToast.remove();
});

describe.each(Object.entries(PARTS))('the %s', (_, { page, raise }) => {
  function open() {
    const onError = vi.fn();
    const app = (error) => <ErrorProvider onError={onError}>{page(error)}</ErrorProvider>;
    const { rerender } = render(app(null), { wrapper: StrictMode });
    return {
      async fail(error) {
        act(() => void raise?.(error));
        rerender(app(error));
        await wait(200);
      },
      outcome: () => ({ isShown: hasMessage(), reports: onError.mock.calls.length }),
    };
  }
  const SILENT = { isShown: false, reports: 0 };
  const TOLD = { isShown: true, reports: 1 };

  it('is silent about a request that a navigation cuts off', async () => {
    const { fail, outcome } = open();
    fire('beforeunload');
    await fail(cutOff());
    await wait(2000);
    fire('pagehide');
    await wait(5000);
    expect(outcome()).toEqual(SILENT);
  });

  it('tells of it after all where the page stays, as after a download', async () => {
    const { fail, outcome } = open();
    fire('beforeunload');
    await fail(cutOff());
    await wait(3000);
    await wait(200);
    expect(outcome()).toEqual(TOLD);
  });

  it('tells of it when the page comes back from the back-forward cache', async () => {
    const { fail, outcome } = open();
    fire('pagehide');
    await fail(cutOff());
    expect(outcome()).toEqual(SILENT);
    fire('pageshow');
    await wait(200);
    expect(outcome()).toEqual(TOLD);
  });

  it('does not hold back an answer from the server', async () => {
    const { fail, outcome } = open();
    fire('beforeunload');
    await fail(outage());
    expect(outcome()).toEqual(TOLD);
  });

  it('does not hold back what fails once the reader goes on using the page', async () => {
    const { fail, outcome } = open();
    fire('beforeunload');
    fireEvent.pointerDown(document.body);
    await fail(cutOff());
    expect(outcome()).toEqual(TOLD);
  });

  it('keeps a failure that it already shows', async () => {
    const { fail, outcome } = open();
    const error = cutOff();
    await fail(error);
    fire('beforeunload');
    await fail(error);
    expect(outcome()).toEqual(TOLD);
  });
});
