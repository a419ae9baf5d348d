import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useEffect } from 'react';
import {
  dismissErrorToast,
  ErrorAlert,
  ErrorBoundary,
  ErrorProvider,
  ErrorSummary,
  ErrorToaster,
  FormErrors,
  parseError,
  showErrorToast,
} from 'react-error-envelope';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { Throw } from '../support/failures';

const ACTIONS = /^(Try again|Sign in|View plans|Load latest|Reload page)$/;
const answer = (status, code, more = {}) =>
  parseError({ error: { code, message: 'No.', ...more } }, { status });

function Toast({ error, onRetry, onRefetch }) {
  useEffect(() => void showErrorToast(error, { onRetry, onRefetch }), [error, onRetry, onRefetch]);
  return <ErrorToaster />;
}

const PARTS = {
  alert: ErrorAlert,
  toast: Toast,
  summary: (props) => (
    <FormErrors {...props}>
      <ErrorSummary />
    </FormErrors>
  ),
  boundary: ({ error, onRetry, onRefetch }) => (
    <ErrorBoundary onReset={error.retryable ? onRetry : onRefetch}>
      <Throw value={error} />
    </ErrorBoundary>
  ),
};

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => dismissErrorToast());

describe.each(Object.entries(PARTS))('the %s', (_, Part) => {
  async function show(error) {
    const handlers = {
      onRetry: vi.fn(),
      onRefetch: vi.fn(),
      onSignIn: vi.fn(),
      onUpgrade: vi.fn(),
    };
    const { onSignIn, onUpgrade, ...recovery } = handlers;
    render(
      <ErrorProvider onSignIn={onSignIn} onUpgrade={onUpgrade}>
        <Part error={error} {...recovery} />
      </ErrorProvider>,
    );
    await screen.findByText('Details');
    return { handlers, buttons: screen.queryAllByRole('button', { name: ACTIONS }) };
  }

  it.each([
    [503, 'service_unavailable', 'Try again', 'onRetry'],
    [409, 'IDEMPOTENCY_IN_PROGRESS', 'Try again', 'onRetry'],
    [401, 'AUTH_INVALID', 'Sign in', 'onSignIn'],
    [402, 'subscription_required', 'View plans', 'onUpgrade'],
    [403, 'extra_seat_required', 'View plans', 'onUpgrade'],
    [409, 'CONFLICT', 'Load latest', 'onRefetch'],
  ])('offers only one way on from %i %s: %s', async (status, code, name, handler) => {
    const { handlers, buttons } = await show(answer(status, code));
    expect(buttons.map((button) => button.textContent)).toEqual([name]);
    await userEvent.click(buttons[0]);
    expect(handlers[handler]).toHaveBeenCalledExactlyOnceWith();
  });

  it.each([
    [404, 'NOT_FOUND', {}],
    [500, 'INTERNAL', { retryable: false }],
    [400, 'invalid_credentials', {}],
    [403, 'mfa_required', {}],
    [409, 'IDEMPOTENCY_MISMATCH', {}],
    [409, 'CONFLICT', { field: 'name' }],
  ])('offers nothing for %i %s %j', async (status, code, more) => {
    expect((await show(answer(status, code, more))).buttons).toEqual([]);
  });

  it.each([
    new TypeError("'text/html' is not a valid JavaScript MIME type."),
    Object.assign(new Error('Server Action "7f3a" was not found.'), {
      name: 'UnrecognizedActionError',
    }),
  ])('offers a reload after a deploy: %s', async (thrown) => {
    const { buttons } = await show(thrown);
    expect(buttons.map((button) => button.textContent)).toEqual(['Reload page']);
  });

  it('offers a reload for a chunk that failed, and waits to be asked', async () => {
    const reload = vi.fn();
    vi.stubGlobal('location', { reload });
    const { buttons } = await show(
      new TypeError('Failed to fetch dynamically imported module: /a.js'),
    );
    expect(buttons.map((button) => button.textContent)).toEqual(['Reload page']);
    expect(reload).not.toHaveBeenCalled();
    await userEvent.click(buttons[0]);
    expect(reload).toHaveBeenCalledOnce();
  });
});

it.each([503, 401, 402, 409])('offers nothing for a %i without a handler', (status) => {
  render(<ErrorAlert error={answer(status)} />);
  expect(screen.queryByRole('button', { name: ACTIONS })).toBeNull();
});
