import { act, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  ApiError,
  ErrorAlert,
  ErrorBoundary,
  ErrorProvider,
  parseError,
  useErrorView,
} from 'react-error-envelope';
import ar from 'react-error-envelope/locales/ar.json';
import { describe, expect, it, vi } from 'vitest';
import { deferred, outage, Throw } from '../support/failures';

function renderView(error, options?, settings = {}) {
  return renderHook((props) => useErrorView(props.error, props.options), {
    initialProps: { error, options },
    wrapper: ({ children }) => <ErrorProvider {...settings}>{children}</ErrorProvider>,
  });
}

it.each([[null], [undefined], [false], [new DOMException('Stopped', 'AbortError')]])(
  'is undefined for %s',
  (error) => {
    expect(renderView(error).result.current).toBeUndefined();
  },
);

it('holds all that an alert shows, as plain text', () => {
  const error = new ApiError('Seats are sold in pairs this season.', {
    status: 422,
    retryable: true,
    requestId: 'req-9',
    formErrors: ['Pick a later week.'],
    fields: [{ path: 'zip', message: 'We do not deliver there.' }],
  });
  const settings = { fieldNames: { en: { zip: 'Postcode' } } };
  const view = renderView(error, { onRetry() {} }, settings).result.current;

  expect(view).toMatchObject({
    error,
    title: 'Check your entries',
    description: 'Seats are sold in pairs this season.',
    requestId: 'req-9',
    report: expect.stringContaining('Status: 422'),
    labels: { requestId: 'Request ID', dismiss: 'Dismiss' },
    lang: 'en',
    dir: 'ltr',
    action: { type: 'retry', label: 'Try again', isWaiting: false, isBusy: false },
  });
  expect(view.issues).toStrictEqual([
    { message: 'Pick a later week.' },
    { name: 'Postcode', message: 'We do not deliver there.' },
  ]);
});

it('tells the language of each text', () => {
  const error = new ApiError('The ferry does not sail on Sundays.', { status: 400 });
  const view = renderView(error, {}, { language: 'ar', locales: { ar } }).result.current;
  expect(view).toMatchObject({
    lang: 'ar',
    dir: 'rtl',
    texts: { title: { lang: 'ar' }, description: { text: view.description, lang: 'en' } },
  });
});

it('does not list a form error that the title and the description already say', () => {
  const formErrors = ['Unable to log in with provided credentials.'];
  const error = parseError({ non_field_errors: formErrors }, { status: 400 });
  expect(renderView(error).result.current).toMatchObject({ title: 'Sign-in failed', issues: [] });
});

it('cuts a long list, and says by how much', () => {
  const fields = Array.from({ length: 62 }, (_, n) => ({ path: `f${n}`, message: 'No.' }));
  const view = renderView(new ApiError('No.', { status: 422, fields })).result.current;
  expect(view.issues).toHaveLength(50);
  expect(view.moreIssues).toBe('and 12 more');
});

it('stays the same object across renders with inline handlers', () => {
  const error = outage();
  const { result, rerender } = renderView(error, { onRetry() {}, onDismiss() {} });
  const first = result.current;
  rerender({ error, options: { onRetry() {}, onDismiss() {} } });
  expect(result.current).toBe(first);
});

it('counts as showing the failure', () => {
  const onError = vi.fn();
  renderView(outage(), {}, { onError });
  expect(onError).toHaveBeenCalledOnce();
});

it('has a new failureKey when a retry brings the very same object back', async () => {
  const error = outage();
  const request = deferred();
  const options = { onRetry: () => request.promise };
  const { result, rerender } = renderView(error, options);
  const { failureKey } = result.current;

  act(() => result.current.action.run());
  rerender({ error: null, options });
  expect(result.current).toMatchObject({ failureKey, action: { isBusy: true } });

  rerender({ error, options });
  await act(async () => request.resolve());
  expect(result.current.failureKey).not.toBe(failureKey);
});

describe('a run that was kept from an earlier render', () => {
  it('calls the latest handler once, without the event', () => {
    const error = outage();
    const { result, rerender } = renderView(error, { onRetry: vi.fn() });
    const { run } = result.current.action;
    const onRetry = vi.fn(() => deferred().promise);
    rerender({ error, options: { onRetry } });

    act(() => {
      run(new MouseEvent('click'));
      run(new MouseEvent('click'));
    });
    expect(onRetry).toHaveBeenCalledExactlyOnceWith();
  });

  it('waits for as long as the server asked, and no longer', () => {
    vi.useFakeTimers();
    const onRetry = vi.fn();
    const { action } = renderView(outage({ retryAfterMs: 2000 }), { onRetry }).result.current;
    expect(action).toMatchObject({ label: 'Try again in 2 seconds', isWaiting: true });

    action.run();
    expect(onRetry).not.toHaveBeenCalled();
    act(() => vi.advanceTimersByTime(2000));
    action.run();
    expect(onRetry).toHaveBeenCalledOnce();
  });

  it.each([[null], [outage({ retryable: false })]])(
    'does nothing once the error is %s',
    (error) => {
      const options = { onRetry: vi.fn() };
      const { result, rerender } = renderView(outage(), options);
      const { run } = result.current.action;
      rerender({ error, options });
      run();
      expect(options.onRetry).not.toHaveBeenCalled();
    },
  );

  it('logs a bug in the handler, and does not throw', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { result } = renderView(outage(), { onRetry: () => JSON.missing() });
    result.current.action.run();
    expect(log).toHaveBeenCalledExactlyOnceWith(expect.any(TypeError));
  });
});

it('offers "Try again" for a bug in a boundary’s fallback, and nowhere else', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const bug = new TypeError('x is undefined');
  expect(renderView(bug, { onRetry() {} }).result.current.action).toBeUndefined();

  function Own({ error, reset }) {
    const { action } = useErrorView(error, { onRetry: reset });
    return <button onClick={action.run}>{action.label}</button>;
  }
  let isBroken = true;
  const Page = () => (isBroken ? <Throw value={bug} /> : 'Back again');
  render(
    <ErrorBoundary fallback={(props) => <Own {...props} />} onReset={() => (isBroken = false)}>
      <Page />
    </ErrorBoundary>,
  );
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  expect(screen.getByText('Back again')).toBeVisible();
});

it('leaves Details out where the provider says so, and keeps the id', () => {
  render(
    <ErrorProvider showDetails={false}>
      <ErrorProvider language="en">
        <ErrorAlert error={outage()} />
      </ErrorProvider>
    </ErrorProvider>,
  );
  expect(screen.queryByText('Details')).toBeNull();
  expect(screen.getByText('req-1')).toBeVisible();
});
