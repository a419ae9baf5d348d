import { act, fireEvent } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { addFailure, removeFailure } from '../../../src/components/toast/store/failures';
import { outage } from '../../support/failures';
import { burst, button, missing, renderToaster, toasts, wait } from './toaster';

it.each([
  [150, 'oldest'],
  [150, 'newest'],
  [1200, 'oldest'],
])('counts down as %i failures are removed, %s first', async (count, order) => {
  const errors = Array.from({ length: count }, () => outage());
  renderToaster();
  await burst(count, (n) => addFailure(errors[n], { managed: true }));
  if (order === 'newest') errors.reverse();

  await burst(count - 2, (n) => removeFailure(errors[n]));
  expect(toasts()[0]).toHaveTextContent('Happened 2 times');
  await burst(count, (n) => removeFailure(errors[n]));
  expect(toasts()).toHaveLength(0);
});

it('leaves the outcome of a retry to the caller', async () => {
  renderToaster();
  act(() => void addFailure(outage(), { managed: true, onRetry: () => Promise.resolve() }));
  act(() => void addFailure(outage(), { managed: true, onRetry: () => Promise.reject(missing()) }));
  fireEvent.click(button('Try again'));
  await wait();
  expect(toasts()).toHaveLength(1);
  expect(toasts()[0]).toHaveTextContent('Happened 2 times');
});

it('drops the retry of a removed failure', async () => {
  const [error, onRetry, other] = [outage(), vi.fn(), vi.fn()];
  renderToaster();
  act(() => void addFailure(error, { managed: true, onRetry }));
  act(() => void addFailure(outage(), { managed: true, onRetry: other }));
  removeFailure(error);
  fireEvent.click(button('Try again'));
  expect([onRetry.mock.calls, other.mock.calls]).toEqual([[], [[]]]);
  await wait();
});

it.each([
  ['dismissed', () => fireEvent.click(button('Dismiss')), 1],
  ['expired', () => wait(9000), 1],
  ['evicted', () => burst(100, (n) => addFailure(missing(`Item ${n}`))), 1],
  ['removed', (error) => act(() => removeFailure(error)), 0],
])('calls onDismiss as due for a failure that is %s', async (_, leave, calls) => {
  const [error, onDismiss] = [missing(), vi.fn()];
  renderToaster();
  act(() => void addFailure(error, { managed: true, onDismiss }));
  await leave(error);
  expect(onDismiss).toHaveBeenCalledTimes(calls);
});

it('announces a notice without calling it an error', async () => {
  renderToaster();
  act(() => void addFailure(missing(), { notice: true }));
  await wait();
  expect(document.querySelector('[aria-live]')).toHaveTextContent(/^Not found\. Item is gone\.$/);
});

it('keeps a notice through time and a storm, unreported and without details', async () => {
  const [notice, onError, onDismiss] = [missing(), vi.fn(), vi.fn()];
  renderToaster({ onError });
  act(() => void addFailure(notice, { notice: true, onDismiss }));
  await wait(60_000);
  expect(toasts()[0]).not.toHaveTextContent('Details');
  expect(onError).not.toHaveBeenCalled();

  await burst(200, (n) => addFailure(missing(`Item ${n}`)));
  expect(onDismiss).not.toHaveBeenCalled();
});
