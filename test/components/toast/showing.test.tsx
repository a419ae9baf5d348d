import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useEffect } from 'react';
import {
  ApiError,
  dismissErrorToast,
  ErrorProvider,
  ErrorToaster,
  showErrorToast,
} from 'react-error-envelope';
import de from 'react-error-envelope/locales/de.json';
import { createErrorResponse } from 'react-error-envelope/testing';
import { describe, expect, it, vi } from 'vitest';
import { outage } from '../../support/failures';
import { burst, button, missing, renderToaster, show, toasts, wait } from './toaster';

it('shows the alert’s content, and goes by its id', () => {
  renderToaster();
  const id = show(outage(), { onRetry() {} });
  show(missing());
  expect(toasts()[1]).toHaveTextContent(/Service unavailable.*Try again.*req-1.*Details/);
  expect(screen.getByRole('region', { name: 'Errors (F6)' })).toBeInTheDocument();

  act(() => dismissErrorToast(id));
  expect(toasts().map(({ dataset }) => dataset.kind)).toEqual(['not_found']);
});

it.each([
  ['null', null],
  ['a cancellation', new DOMException('Stopped', 'AbortError')],
  ['a redirect', Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;push;/' })],
])('shows nothing for %s, and its id dismisses nothing', (_, thrown) => {
  renderToaster();
  show(outage());
  const id = show(thrown);
  act(() => dismissErrorToast(id));
  expect(toasts()).toHaveLength(1);
});

it.each([
  ['with', StrictMode],
  ['without', ({ children }) => children],
])('shows one toast for a mount effect before the toaster, %s StrictMode', (_, Mode) => {
  function Early() {
    useEffect(() => void showErrorToast(outage()), []);
    return null;
  }
  render(
    <Mode>
      <Early />
      <ErrorToaster />
    </Mode>,
  );
  expect(toasts()).toHaveLength(1);
});

it('shows a toast once with two toasters, and hands it over when one unmounts', () => {
  const first = renderToaster();
  renderToaster();
  show(outage());
  expect(toasts()).toHaveLength(1);
  first.unmount();
  expect(toasts()).toHaveLength(1);
});

it('follows a change of language', () => {
  const app = (language) => (
    <ErrorProvider language={language} locales={{ de }}>
      <ErrorToaster />
    </ErrorProvider>
  );
  const { rerender } = render(app('en'));
  show(outage());
  rerender(app('de'));
  expect(toasts()[0]).toHaveTextContent(de.kinds.unavailable.title);
});

it('replaces the toast with the same id, and forgets its retry', () => {
  const [stale, fresh] = [vi.fn(), vi.fn()];
  renderToaster();
  show(outage(), { id: 'save', onRetry: stale });
  const [toast] = toasts();
  expect(show(outage({ requestId: 'req-2' }), { id: 'save', onRetry: fresh })).toBe('save');
  expect(toasts()).toEqual([toast]);
  expect(toast).not.toHaveTextContent('Happened');

  fireEvent.click(button('Try again'));
  expect([stale.mock.calls, fresh.mock.calls]).toEqual([[], [[]]]);
});

describe('repeats', () => {
  it('merge, with the latest id in sight and the latest 100 in the report', async () => {
    renderToaster();
    await burst(150, (n) => showErrorToast(outage({ requestId: `req-${n}` })));
    expect(toasts()).toHaveLength(1);
    expect(toasts()[0]).toHaveTextContent(/Happened 150 times.*req-149/);

    fireEvent.click(screen.getByText('Details'));
    await wait();
    const ids = screen.getByText(/^Code:/).textContent.match(/req-\d+/g);
    expect([ids.length, ids[0]]).toEqual([100, 'req-50']);
  });

  it('do not count the same thrown object twice, but show it again once dismissed', () => {
    const error = outage();
    renderToaster();
    expect(show(error)).toBe(show(error));
    expect(toasts()[0]).not.toHaveTextContent('Happened');
    fireEvent.click(button('Dismiss'));
    show(error);
    expect(toasts()).toHaveLength(1);
  });

  it.each([
    ['code', outage({ code: 'maintenance' })],
    ['status', outage({ status: 502 })],
    ['message', new ApiError('Mail is down.', { status: 503, code: 'service_unavailable' })],
    ['retry rule', outage({ retryable: false })],
  ])('are not errors with another %s', (_, other) => {
    renderToaster();
    show(outage());
    show(other);
    expect(toasts()).toHaveLength(2);
  });
});

describe('failures that must not share a toast:', () => {
  const rejection = (path, message) =>
    new ApiError('Check the form.', { status: 422, fields: [{ path, message }] });
  const sent = (method) => outage({ request: { method } });

  it.each([
    ['a read and a write', [sent('GET')], [sent('DELETE')]],
    ['two titles', [outage(), { title: 'Not saved' }], [outage(), { title: 'Not sent' }]],
    ['a title and none', [outage(), { title: 'Not saved' }], [outage()]],
    ['two fields', [rejection('zip', 'Too far.')], [rejection('city', 'Too far.')]],
    ['two messages of a field', [rejection('zip', 'Too far.')], [rejection('zip', 'Too near.')]],
  ])('%s', (_, [first, firstOptions], [second, secondOptions]) => {
    renderToaster();
    show(first, firstOptions);
    show(second, secondOptions);
    expect(toasts()).toHaveLength(2);
  });
});

describe('a title', () => {
  it('names the toast, and the kit’s title leads the description', () => {
    renderToaster();
    show(missing(), { title: 'Couldn’t archive' });
    expect(screen.getByRole('group', { name: 'Couldn’t archive' })).toHaveAccessibleDescription(
      /^Not found\. ?Item is gone\.$/,
    );
  });

  it('stays through a retry that fails in another way', async () => {
    renderToaster();
    show(outage(), { title: 'Couldn’t archive', onRetry: () => Promise.reject(missing()) });
    fireEvent.click(button('Try again'));
    await wait();
    expect(toasts()[0]).toHaveTextContent(/^Couldn’t archive Not found/);
  });

  it.each(['', ' ', 7, {}])('of %j is none', (title) => {
    renderToaster();
    show(missing(), { title });
    expect(screen.getByRole('group', { name: 'Not found' })).toBeInTheDocument();
  });
});

describe('a body that is still unread', () => {
  const response = (message) => createErrorResponse({ status: 404, message });

  it('decides the toast, which shows only then and answers to each id', async () => {
    vi.useRealTimers();
    renderToaster();
    const ids = ['No cat.', 'No dog.', 'No cat.'].map((message) => show(response(message)));
    expect(toasts()).toHaveLength(0);
    await screen.findByText('Happened 2 times');
    await screen.findByText('No dog.');

    act(() => dismissErrorToast(ids[2]));
    await vi.waitFor(() => expect(screen.queryByText('No cat.')).toBeNull());
    expect(toasts()).toHaveLength(1);
  });

  it('merges in a storm too, and evicts no other toast', async () => {
    vi.useRealTimers();
    renderToaster();
    show(outage());
    act(() => {
      for (let n = 0; n < 150; n++) showErrorToast(response('No cat.'));
    });
    await screen.findByText('Happened 150 times');
    expect(toasts()).toHaveLength(2);
  });

  it('shows by its status while it is slow', async () => {
    renderToaster();
    show(new Response(new ReadableStream(), { status: 503 }));
    await wait(600);
    expect(toasts()[0]).toHaveTextContent('Service unavailable');
  });

  it('stays away once dismissed', async () => {
    renderToaster();
    const id = show(response('No cat.'));
    act(() => dismissErrorToast(id));
    await wait(1000);
    expect(toasts()).toHaveLength(0);
  });
});

describe('onError', () => {
  it('hears each failure once: early, merged or waiting', async () => {
    const onError = vi.fn();
    const errors = [outage(), outage(), ...[1, 2, 3, 4, 5].map((n) => missing(`Item ${n}`))];
    show(errors[0]);
    render(
      <StrictMode>
        <ErrorProvider onError={onError}>
          <ErrorToaster />
        </ErrorProvider>
      </StrictMode>,
    );
    await burst(errors.length * 2, (n) => showErrorToast(errors[n % errors.length]));
    expect(onError.mock.calls.map(([error]) => errors.indexOf(error))).toEqual([...errors.keys()]);
  });

  it('hears at most 1,000 from before the toaster mounted', async () => {
    const onError = vi.fn();
    await burst(1200, () => showErrorToast(outage()));
    renderToaster({ onError });
    expect(onError).toHaveBeenCalledTimes(1000);
  });
});
