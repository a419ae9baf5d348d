import { act, render, screen } from '@testing-library/react';
import {
  ApiError,
  dismissErrorToast,
  ErrorProvider,
  ErrorToaster,
  showErrorToast,
} from 'react-error-envelope';
import { afterEach, beforeEach, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => act(() => dismissErrorToast()));

export const toasts = () => [...document.querySelectorAll('.ree-toast[data-kind]')];
export const button = (name) => screen.getByRole('button', { name });

/** An error with no action and no request id, which shows its message. */
export const missing = (name = 'Item') => new ApiError(`${name} is gone.`, { status: 404 });

export const wait = (ms = 200) => act(() => vi.advanceTimersByTimeAsync(ms));

export function renderToaster(settings = {}, props = {}) {
  return render(
    <ErrorProvider {...settings}>
      <input aria-label="Name" />
      <ErrorToaster {...props} />
    </ErrorProvider>,
  );
}

export function show(error, options?) {
  let id;
  act(() => void (id = showErrorToast(error, options)));
  return id;
}

/** Does something a number of times in one task, and lets the toaster catch up. */
export async function burst(times, raise) {
  act(() => {
    for (let index = 0; index < times; index++) raise(index);
  });
  await wait();
}
