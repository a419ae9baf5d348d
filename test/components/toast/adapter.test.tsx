import { act, render } from '@testing-library/react';
import { StrictMode } from 'react';
import {
  dismissErrorToast,
  ErrorProvider,
  ErrorToastAdapter,
  showErrorToast,
} from 'react-error-envelope';
import { describe, expect, it, vi } from 'vitest';
import { deferred, outage } from '../../support/failures';
import { burst, missing, show, toasts, wait } from './toaster';

/**
 * A toaster that behaves like sonner. It closes a toast whose action is clicked, drops whatever has
 * that id 200 ms later, and calls `onDismiss` for a toast that it was told to dismiss.
 */
function renderAdapter({ onError = vi.fn(), ...handlers } = {}) {
  const shown = new Map();
  const closeSoon = (id) => setTimeout(() => shown.delete(id), 200);
  const app = {
    shown,
    onError,
    only: () => (expect(shown.size).toBe(1), [...shown.values()][0]),
    show: vi.fn((view) => shown.set(view.id, view)),
    dismiss: vi.fn((id) => {
      setTimeout(() => shown.get(id)?.onDismiss(), 30);
      closeSoon(id);
    }),
    click({ passesEvent = true } = {}) {
      const { id, action } = app.only();
      const event = new Event('click', { cancelable: true });
      act(() => (passesEvent ? action.run(event) : action.run()));
      if (!event.defaultPrevented) closeSoon(id);
    },
  };
  const tree = () => (
    <StrictMode>
      <ErrorProvider onError={onError}>
        <ErrorToastAdapter show={(view) => app.show(view)} dismiss={app.dismiss} {...handlers} />
      </ErrorProvider>
    </StrictMode>
  );
  const { rerender, unmount } = render(tree());
  return { ...app, unmount, rerender: () => rerender(tree()) };
}

const failAfter = (ms) => () =>
  new Promise((_, reject) => setTimeout(reject, ms, outage({ requestId: 'req-2' })));

async function waitInSteps(ms) {
  for (let waited = 0; waited < ms; waited += 10) await wait(10);
}

it('hands each toast over once, as data, and renders nothing', () => {
  const early = show(missing());
  const app = renderAdapter();
  const id = show(outage(), { title: 'Not saved', onRetry() {} });
  app.rerender();

  expect(app.show.mock.calls.map(([view]) => view.id)).toEqual([early, id]);
  expect(app.shown.get(id)).toMatchObject({
    title: 'Not saved',
    description: expect.stringMatching(/^Service unavailable\. \w/),
    requestId: 'req-1',
    count: 1,
    action: { type: 'retry', label: 'Try again' },
  });
  expect(app.dismiss).not.toHaveBeenCalled();
  expect(app.onError).toHaveBeenCalledTimes(2);
  expect(toasts()).toEqual([]);
});

it('merges a storm under one id, in a few calls', async () => {
  const app = renderAdapter();
  await burst(1000, (n) => showErrorToast(outage({ requestId: `req-${n}` })));
  expect(app.only()).toMatchObject({ count: 1000, requestId: 'req-999' });
  expect(app.show.mock.calls.length).toBeLessThan(5);
});

it('counts down, and a click meanwhile neither runs the retry nor loses the toast', async () => {
  const onRetry = vi.fn();
  const app = renderAdapter();
  show(outage({ retryAfterMs: 2000 }), { onRetry });
  app.click({ passesEvent: false });
  await waitInSteps(1100);
  expect(app.only().action).toMatchObject({ label: 'Try again in 1 second', isWaiting: true });
  expect(onRetry).not.toHaveBeenCalled();
});

it('is busy during a retry, runs it once, and is dismissed when it succeeds', async () => {
  const request = deferred();
  const onRetry = vi.fn(() => request.promise);
  const app = renderAdapter();
  show(outage(), { onRetry });
  app.click();
  app.click();
  await waitInSteps(300);
  expect(app.only().action.isBusy).toBe(true);

  request.resolve();
  await waitInSteps(1000);
  expect(app.shown.size).toBe(0);
  expect(onRetry).toHaveBeenCalledOnce();
});

describe('a retry that fails again comes back, with its retry,', () => {
  const expectBack = (app) =>
    expect(app.only()).toMatchObject({ requestId: 'req-2', count: 1, action: { isBusy: false } });

  it.each([0, 180, 220, 700])('after %i ms, where the click closed the toast', async (ms) => {
    const app = renderAdapter();
    show(outage(), { onRetry: failAfter(ms) });
    app.click({ passesEvent: false });
    await waitInSteps(1000);
    expectBack(app);
  });

  it('where the click called onDismiss too', async () => {
    const app = renderAdapter();
    show(outage(), { onRetry: failAfter(50) });
    const { onDismiss } = app.only();
    app.click();
    act(onDismiss);
    await waitInSteps(100);
    expectBack(app);
  });
});

it('forgets a toast that the reader closed, and its retry', async () => {
  const onRetry = vi.fn();
  const app = renderAdapter();
  show(outage(), { onRetry });
  const closed = app.only();
  act(closed.onDismiss);
  act(() => closed.action.run());
  await waitInSteps(300);
  show(outage());
  expect(app.only()).toMatchObject({ count: 1, action: undefined });
  expect(onRetry).not.toHaveBeenCalled();
});

it('keeps a toast whose id was dismissed just before', async () => {
  const app = renderAdapter();
  show(outage(), { id: 'pay' });
  act(() => dismissErrorToast('pay'));
  show(outage({ requestId: 'req-2' }), { id: 'pay' });
  await waitInSteps(1000);
  expect(app.only()).toMatchObject({ id: 'pay', requestId: 'req-2' });
});

it('takes its toasts along when it unmounts, and leaves no timer', () => {
  const dismiss = vi.fn();
  const app = renderAdapter({ dismiss });
  const id = show(outage(), { onRetry: () => deferred().promise });
  app.click();
  app.unmount();
  expect(dismiss.mock.calls).toEqual([[id]]);
  expect(vi.getTimerCount()).toBe(0);
});

describe('an app’s handler that', () => {
  const bug = new Error('No toaster yet');
  const faults = [
    [
      'throws',
      () => {
        throw bug;
      },
    ],
    ['rejects', () => Promise.reject(bug)],
  ];

  it.each(faults)('%s in show is logged, and tried again', async (_, fault) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const app = renderAdapter();
    app.show.mockImplementationOnce(fault);
    show(outage());
    await wait(1000);
    expect(app.only().requestId).toBe('req-1');
    expect(app.onError).toHaveBeenCalledOnce();
    expect(log.mock.calls.flat()).toContain(bug);
  });

  it.each(faults)('always %s is given up on, and the failure is reported', async (_, fault) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const [failing, dismiss] = [vi.fn(fault), vi.fn(fault)];
    const app = renderAdapter({ show: failing, dismiss });
    show(outage());
    await wait(60_000);
    expect(failing).toHaveBeenCalledTimes(3);
    expect(app.onError).toHaveBeenCalledOnce();

    act(() => dismissErrorToast());
    await wait();
    expect(dismiss).toHaveBeenCalledOnce();
  });
});
