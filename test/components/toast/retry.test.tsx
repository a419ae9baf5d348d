import { act, fireEvent, screen } from '@testing-library/react';
import { ApiError, dismissErrorToast, showErrorToast } from 'react-error-envelope';
import { createErrorResponse } from 'react-error-envelope/testing';
import { describe, expect, it, vi } from 'vitest';
import { deferred, outage } from '../../support/failures';
import { burst, button, missing, renderToaster, show, toasts, wait } from './toaster';

async function press(name = 'Try again') {
  fireEvent.click(button(name));
  await wait();
}

it.each([
  [5, 0],
  [150, 50],
])('reruns %i merged failures from number %i on, and the toast goes', async (count, first) => {
  const rerun = [];
  renderToaster();
  await burst(count, (n) => showErrorToast(outage(), { onRetry: async () => rerun.push(n) }));
  await press();
  expect(rerun).toEqual([...Array(count).keys()].slice(first));
  expect(toasts()).toHaveLength(0);
});

it('calls one function once, however often it failed', async () => {
  const pay = vi.fn(async () => {});
  renderToaster();
  await burst(3, () => showErrorToast(outage(), { onRetry: pay }));
  await press();
  expect(pay).toHaveBeenCalledOnce();
  expect(toasts()).toHaveLength(0);
});

it('waits for the longest Retry-After of the failures that it reruns', async () => {
  const onRetry = vi.fn();
  renderToaster();
  show(outage({ retryAfterMs: 5000 }), { onRetry });
  show(outage(), { onRetry() {} });
  fireEvent.click(button('Try again in 5 seconds'));
  expect(onRetry).not.toHaveBeenCalled();

  await wait(5000);
  await press();
  expect(onRetry).toHaveBeenCalledOnce();
});

it('takes the toast away at once when the handler returns no promise', () => {
  renderToaster();
  show(outage(), { onRetry() {} });
  fireEvent.click(button('Try again'));
  expect(toasts()).toHaveLength(0);
});

it('is busy, then keeps only what failed again, with its new id and the focus', async () => {
  const onError = vi.fn();
  const requests = [deferred(), deferred()];
  renderToaster({ onError });
  for (const { promise } of requests) show(outage(), { onRetry: () => promise });
  act(() => button('Try again').focus());
  await press();
  expect(button('Try again')).toHaveAttribute('aria-busy', 'true');

  requests[0].reject(outage({ requestId: 'req-2' }));
  requests[1].resolve();
  await wait();
  expect(toasts()[0]).toHaveTextContent('req-2');
  expect(toasts()[0]).not.toHaveTextContent('Happened');
  expect(button('Try again')).toHaveFocus();
  expect(button('Try again')).not.toHaveAttribute('aria-busy');
  expect(onError).toHaveBeenCalledTimes(3);
});

it.each([
  ['rejects', () => Promise.reject(missing()), 'not_found'],
  ['rejects with nothing', () => Promise.reject(), 'unexpected'],
  ['throws', () => JSON.parse('{'), 'unexpected'],
  ['resolves to a failed response', async () => createErrorResponse({ status: 403 }), 'forbidden'],
])('shows the new error in place when the handler %s', async (_, onRetry, kind) => {
  vi.useRealTimers();
  renderToaster();
  show(outage(), { onRetry });
  const [toast] = toasts();
  fireEvent.click(button('Try again'));
  await vi.waitFor(() => expect(toast).toHaveAttribute('data-kind', kind), 5000);
  expect(toasts()).toEqual([toast]);
});

it('keeps the toast when the handler rejects with the same object', async () => {
  const error = outage();
  renderToaster();
  show(error, { onRetry: () => Promise.reject(error) });
  await press();
  expect(toasts()).toHaveLength(1);
});

it('counts right when the handler toasts its own failure', async () => {
  const save = () => Promise.reject(outage()).catch((e) => showErrorToast(e, { onRetry: save }));
  renderToaster();
  await act(save);
  await press();
  expect(toasts()).toHaveLength(1);
  expect(toasts()[0]).not.toHaveTextContent('Happened');
});

it('tells of a retry that fails after its toast was dismissed, but offers it no more', async () => {
  const request = deferred();
  renderToaster();
  const id = show(outage(), { onRetry: () => request.promise });
  await press();
  act(() => dismissErrorToast(id));
  request.reject(outage({ requestId: 'req-2' }));
  await wait();
  expect(toasts()[0]).toHaveTextContent('req-2');
  expect(screen.queryByText('Try again')).toBeNull();
});

it('does not start twice when the toast comes back from waiting', async () => {
  const onRetry = vi.fn(() => deferred().promise);
  renderToaster();
  show(outage(), { onRetry });
  await press();
  const ids = ['A', 'B', 'C'].map((name) => show(missing(name)));
  await burst(3, (n) => dismissErrorToast(ids[n]));
  await press();
  expect(onRetry).toHaveBeenCalledOnce();
});

it('loads the latest on a conflict', async () => {
  const onRefetch = vi.fn(async () => {});
  renderToaster();
  show(new ApiError('Changed.', { status: 409 }), { onRefetch, onRetry() {} });
  await press('Load latest');
  expect(onRefetch).toHaveBeenCalledOnce();
  expect(toasts()).toHaveLength(0);
});

describe('a handler that resolves', () => {
  const body = { error: { code: 'service_unavailable', message: 'Down.', request_id: 'req-2' } };
  const rtkError = { status: 503, data: body };

  it.each([
    ['RTK Query’s trigger', () => ({ error: rtkError })],
    ['Query’s refetch', () => ({ isError: true, error: outage({ requestId: 'req-2' }) })],
    ['openapi-fetch', () => ({ error: body, response: new Response(null, { status: 503 }) })],
    ['axios', () => ({ status: 503, statusText: '', headers: {}, config: {}, data: body })],
    [
      'a thunk',
      () => ({
        payload: rtkError,
        error: { message: 'Rejected' },
        meta: { rejectedWithValue: true },
      }),
    ],
    ['a catch that returns the error', () => outage({ requestId: 'req-2' })],
  ])('to the failure of %s keeps the toast, with the new id', async (_, result) => {
    renderToaster();
    show(outage(), { onRetry: async () => result() });
    await press();
    expect(toasts()).toHaveLength(1);
    expect(toasts()[0]).toHaveTextContent(/Try again.*req-2/);
  });

  it.each([
    { data: null, errors: [{ message: 'No.' }] },
    { data: null, error: { message: 'No.', code: 'XX000' }, status: 500 },
    { ok: false },
    { success: false },
  ])('to %j keeps a toast', async (result) => {
    renderToaster();
    show(outage(), { onRetry: async () => result });
    await press();
    expect(toasts()).toHaveLength(1);
    expect(toasts()[0]).not.toHaveTextContent('req-1');
  });

  it.each([
    { data: 1, error: null },
    { data: 1, errors: [] },
    { imported: 5, errors: ['Row 6 is empty.'] },
    { id: 7, status: 404 },
    null,
  ])('to %j has succeeded', async (result) => {
    renderToaster();
    show(outage(), { onRetry: async () => result });
    await press();
    expect(toasts()).toHaveLength(0);
  });
});

it.each([
  [undefined, 0],
  ['key-1', 1],
])('after a redirected POST with the key %s, offers %i retries', (idempotencyKey, count) => {
  renderToaster();
  show(outage({ request: { method: 'POST', redirected: true, idempotencyKey } }), { onRetry() {} });
  expect(screen.queryAllByText('Try again')).toHaveLength(count);
});
