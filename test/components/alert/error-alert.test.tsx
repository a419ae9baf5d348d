import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ApiError, ErrorAlert } from 'react-error-envelope';
import { createErrorResponse } from 'react-error-envelope/testing';
import { describe, expect, it, vi } from 'vitest';
import { deferred, outage } from '../../support/failures';

const retryButton = () => screen.getByRole('button', { name: /^Try again/ });

it.each([
  [null],
  [undefined],
  [false],
  [new DOMException('Stopped', 'AbortError')],
  [Object.assign(new Error('Redirect'), { digest: 'NEXT_REDIRECT;push;/home;307;' })],
])('shows nothing for %s', (error) => {
  expect(render(<ErrorAlert error={error} />).container).toBeEmptyDOMElement();
});

it.each([
  ['a number', 0],
  ['a symbol', Symbol('odd')],
  ['an object that throws when touched', new Proxy({}, { get: () => JSON.parse('{') })],
])('gives %s a proper message', (_, error) => {
  render(<ErrorAlert error={error} />);
  expect(screen.getByRole('alert')).toHaveTextContent('Something went wrong');
});

it('shows server text as exactly its characters', () => {
  const message = '<img src=x> {{a}} $t(b)';
  const { container } = render(<ErrorAlert error={{ error: { code: 'app_error', message } }} />);
  expect(screen.getByText(message)).toBeVisible();
  expect(container.querySelector('img')).toBeNull();
});

it('fills in the body of a response that was still unread', async () => {
  render(<ErrorAlert error={createErrorResponse({ code: 'SCOPE_DENIED' })} />);
  expect(await screen.findByText('Permission missing')).toBeVisible();
});

it('cuts a long message and a long list', () => {
  const fields = Array.from({ length: 9000 }, (_, n) => ({ path: `f${n}`, message: 'No.' }));
  render(<ErrorAlert error={new ApiError('🙂'.repeat(3000), { status: 422, fields })} />);
  expect(screen.getByText(/^(🙂)+…$/u).textContent).toHaveLength(999);
  expect(screen.getAllByRole('listitem')).toHaveLength(50);
  expect(screen.getByText('and 8,950 more')).toBeVisible();
});

it('announces an equal error from a new request, but not a rerender', () => {
  const error = outage();
  const { rerender } = render(<ErrorAlert error={error} />);
  const first = screen.getByRole('alert');
  rerender(<ErrorAlert error={error} />);
  expect(screen.getByRole('alert')).toBe(first);
  rerender(<ErrorAlert error={outage()} />);
  expect(screen.getByRole('alert')).not.toBe(first);
});

it('can be dismissed', async () => {
  const onDismiss = vi.fn();
  render(<ErrorAlert error={outage()} onDismiss={onDismiss} />);
  await userEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
  expect(onDismiss).toHaveBeenCalledExactlyOnceWith();
});

describe('Details', () => {
  it('keeps a sentence that is not shown, and a redacted report to copy', async () => {
    const user = userEvent.setup();
    const details = { shard: 4, password: 'hunter2' };
    const crash = { status: 500, code: 'http_500', receivedAt: Date.UTC(2026, 0, 2) };
    render(<ErrorAlert error={outage({ ...crash, details })} />);
    expect(screen.getByText('Storage is out of reach.')).not.toBeVisible();

    await user.click(screen.getByText('Details'));
    expect(screen.getByText('Storage is out of reach.')).toBeVisible();
    await user.click(screen.getByRole('button', { name: 'Copy report' }));

    const report = await navigator.clipboard.readText();
    for (const part of ['http_500', 'Status: 500', 'req-1', '2026-01-02T00:00', '"shard": 4']) {
      expect(report).toContain(part);
    }
    expect(report).not.toContain('hunter2');
  });
});

describe('Try again', () => {
  it('fires once, with no arguments, however often it is pressed', async () => {
    const request = deferred();
    const onRetry = vi.fn(() => request.promise);
    render(<ErrorAlert error={outage()} onRetry={onRetry} />);

    await userEvent.tripleClick(retryButton());
    expect(onRetry).toHaveBeenCalledExactlyOnceWith();
    expect(retryButton()).toHaveAttribute('aria-busy', 'true');

    await act(async () => request.reject(outage()));
    await userEvent.click(retryButton());
    expect(onRetry).toHaveBeenCalledTimes(2);
  });

  it('takes a double click for one press where the handler returns no promise', () => {
    vi.useFakeTimers();
    const onRetry = vi.fn();
    const { rerender } = render(<ErrorAlert error={outage()} onRetry={onRetry} />);
    fireEvent.click(retryButton());
    fireEvent.click(retryButton());
    expect(onRetry).toHaveBeenCalledTimes(1);

    vi.advanceTimersByTime(1000);
    fireEvent.click(retryButton());
    rerender(<ErrorAlert error={outage()} onRetry={onRetry} />);
    fireEvent.click(retryButton());
    expect(onRetry).toHaveBeenCalledTimes(3);
  });

  it('lets the reader dismiss the alert while its promise is pending', async () => {
    const handlers = { onRetry: () => deferred().promise, onDismiss: () => {} };
    const { container, rerender } = render(<ErrorAlert error={outage()} {...handlers} />);
    await userEvent.click(retryButton());
    rerender(<ErrorAlert error={null} {...handlers} />);
    await userEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
    expect(container).toBeEmptyDOMElement();
  });

  it('keeps the last error on screen while its promise is pending', async () => {
    const request = deferred();
    const { rerender } = render(<ErrorAlert error={outage()} onRetry={() => request.promise} />);
    await userEvent.click(retryButton());
    rerender(<ErrorAlert error={null} onRetry={() => request.promise} />);
    expect(screen.getByText('req-1')).toBeVisible();

    request.resolve();
    await expect.poll(() => screen.queryByRole('alert')).toBeNull();
  });

  it.each([
    ['two seconds ago', -2000, 3],
    ['by a clock that is an hour ahead', 3_600_000, 5],
  ])('counts down a wait of 5 s received %s', (_, offset, seconds) => {
    vi.useFakeTimers();
    const onRetry = vi.fn();
    const error = outage({ retryAfterMs: 5000, receivedAt: Date.now() + offset });
    render(<ErrorAlert error={error} onRetry={onRetry} />);
    expect(retryButton()).toHaveAccessibleName(`Try again in ${seconds} seconds`);
    expect(screen.getByRole('alert')).not.toContainElement(retryButton());

    act(() => vi.advanceTimersByTime((seconds - 1) * 1000));
    expect(retryButton()).toHaveAccessibleName('Try again in 1 second');
    fireEvent.click(retryButton());
    expect(onRetry).not.toHaveBeenCalled();

    act(() => vi.advanceTimersByTime(1000));
    fireEvent.click(retryButton());
    expect(onRetry).toHaveBeenCalledOnce();
  });
});
