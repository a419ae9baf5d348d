import { act, render } from '@testing-library/react';
import { dismissErrorToast, ErrorAlert, useErrorView } from 'react-error-envelope';
import { expect, it, vi } from 'vitest';
import { outage } from '../../support/failures';
import { button, renderToaster, show, toasts, wait } from './toaster';

const OwnAlert = ({ error }) => <p>{useErrorView(error)?.title}</p>;
const unlessShown = true;

it('toasts a failure that the page does not show, under the id that it returned', async () => {
  const onError = vi.fn();
  renderToaster({ onError });
  render(<ErrorAlert error={outage()} />);
  const id = show(outage(), { unlessShown, title: 'Not loaded', onRetry() {} });
  expect(toasts()).toHaveLength(0);
  await wait();
  expect(toasts()[0]).toHaveTextContent('Not loaded');
  expect(toasts()[0]).toContainElement(button('Try again'));
  expect(onError).toHaveBeenCalledOnce();

  act(() => dismissErrorToast(id));
  expect(toasts()).toHaveLength(0);
});

it.each([
  ['an ApiError', outage(), ErrorAlert],
  ['RTK Query’s plain object', { status: 503, data: null }, OwnAlert],
  ['a string', 'No luck', ErrorAlert],
])(
  'shows no toast for %s that the page shows, before or after the call',
  async (_, error, Part) => {
    renderToaster();
    show(error, { unlessShown });
    await wait(60);
    expect(toasts()).toHaveLength(0);
    render(<Part error={error} />);
    show(error, { unlessShown });
    await wait(1000);
    expect(toasts()).toHaveLength(0);
  },
);

it('takes the toast away when the page shows the failure after all', async () => {
  const [deferred, plain] = [outage(), outage({ status: 502 })];
  renderToaster();
  show(deferred, { unlessShown });
  show(plain);
  await wait();
  expect(toasts()).toHaveLength(2);
  render([deferred, plain].map((error, index) => <ErrorAlert key={index} error={error} />));
  expect(toasts()).toHaveLength(1);
});

it.each([
  ['its id', (id) => dismissErrorToast(id)],
  ['none', () => dismissErrorToast()],
])('never comes once dismissed with %s', async (_, dismiss) => {
  renderToaster();
  dismiss(show(outage(), { unlessShown }));
  await wait(1000);
  expect(toasts()).toHaveLength(0);
});

it('does not replace a later toast with the same id', async () => {
  renderToaster();
  show(outage(), { id: 'save', unlessShown });
  show(outage({ requestId: 'req-2' }), { id: 'save' });
  await wait();
  expect(toasts()[0]).toHaveTextContent('req-2');
});

it('merges repeats', async () => {
  renderToaster();
  show(outage(), { unlessShown });
  show(outage(), { unlessShown });
  await wait();
  expect(toasts()[0]).toHaveTextContent('Happened 2 times');
});

it.each([
  ['after', [{ unlessShown }, { id: 'save' }]],
  ['before', [{ id: 'save' }, { unlessShown }]],
])('does not bring back a dismissed toast that was shown outright %s it', async (_, calls) => {
  const error = outage();
  renderToaster();
  for (const options of calls) show(error, options);
  expect(toasts()).toHaveLength(1);

  act(() => dismissErrorToast('save'));
  await wait(1000);
  expect(toasts()).toHaveLength(0);
});
